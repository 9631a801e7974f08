cmake_minimum_required(VERSION 3.22)
project(fieldspec VERSION 0.1.0 LANGUAGES NONE
        DESCRIPTION "An executable specification of Rust's struct-initialisation proposals")
include(scripts/cmake/platform.cmake)

option(FIELDSPEC_TESTS "Build the tests" OFF)
option(FIELDSPEC_LINT "Configure every target, for clang-tidy to read" OFF)
option(FIELDSPEC_WERROR "Treat compiler warnings as errors" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
# The libraries also go into the Python module. Hidden symbols keep that from costing speed.
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release)
endif()
string(COMPARE EQUAL "${CMAKE_BUILD_TYPE}" Release is_release)
option(FIELDSPEC_STATIC "Link into the command all but the C library" ${is_release})

# -O3 takes longer to compile, and runs no faster.
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

add_compile_options(-Wall -Wextra -Wno-missing-field-initializers
                    $<$<BOOL:${FIELDSPEC_WERROR}>:-Werror>)

include(GNUInstallDirs)
include(scripts/cmake/helpers.cmake)
if(FIELDSPEC_TESTS)
  enable_testing()
endif()

fieldspec_find(fmt libfmt-dev)
if(fmt_VERSION VERSION_LESS 9)
  message(FATAL_ERROR "fieldspec needs fmt 9 or later, and this is fmt ${fmt_VERSION}.")
endif()

add_subdirectory(oracle)
add_subdirectory(reports)
add_subdirectory(runner)
add_subdirectory(bindings)
set_target_properties(fieldspec_phases fieldspec_indexer fieldspec_reports fieldspec_runner fieldspec
                      PROPERTIES UNITY_BUILD_MODE GROUP)
if(FIELDSPEC_STATIC)
  include(scripts/cmake/static.cmake)
endif()
include(scripts/cmake/install.cmake)
