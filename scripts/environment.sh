# shellcheck shell=bash
# Sourced by the scripts that build: where the project is, and how its builds share their work.
project=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
export PATH=$project/build/tools/default:$PATH
export CMAKE_BUILD_PARALLEL_LEVEL=${CMAKE_BUILD_PARALLEL_LEVEL:-$(getconf _NPROCESSORS_ONLN)}

# With paths made relative and one name for the compiler, the wheel's build finds the objects of the
# main one in ccache.
use_ccache() {
  command -v ccache >/dev/null || return 0
  export CMAKE_CXX_COMPILER_LAUNCHER=ccache CCACHE_BASEDIR=$project CCACHE_NOHASHDIR=1
  export CXX=${CXX:-c++}
}

configure() {
  use_ccache
  cmake -S "$project" --preset "$1" --log-level=WARNING \
    "-DFIELDSPEC_WERROR=${FIELDSPEC_WERROR:-OFF}" >/dev/null
}
