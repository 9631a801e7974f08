# Defines fieldspec::oracle, a static library, and finds what it links.
include(CMakeFindDependencyMacro)
find_dependency(fmt)
find_dependency(Threads)
list(PREPEND CMAKE_MODULE_PATH "${CMAKE_CURRENT_LIST_DIR}")
find_dependency(utf8proc MODULE)
list(POP_FRONT CMAKE_MODULE_PATH)
include("${CMAKE_CURRENT_LIST_DIR}/fieldspec-targets.cmake")
