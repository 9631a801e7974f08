# cmark's own CMake package needs its program too, which Debian ships apart.
find_path(cmark_INCLUDE_DIR cmark.h)
find_library(cmark_LIBRARY NAMES libcmark.a cmark)
include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(cmark REQUIRED_VARS cmark_LIBRARY cmark_INCLUDE_DIR)
if(cmark_FOUND AND NOT TARGET cmark::cmark)
  add_library(cmark::cmark UNKNOWN IMPORTED)
  set_target_properties(cmark::cmark PROPERTIES IMPORTED_LOCATION "${cmark_LIBRARY}"
                        INTERFACE_INCLUDE_DIRECTORIES "${cmark_INCLUDE_DIR}")
endif()
