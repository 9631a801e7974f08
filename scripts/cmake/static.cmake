# Links the command so that it loads only the C library. Loading the others would take a fifth of
# a `check`, and auditwheel puts a slow script in the place of a command that needs any.
include(CheckLinkerFlag)
set(runtime -static-libstdc++ -static-libgcc)
check_linker_flag(CXX "${runtime}" FIELDSPEC_HAS_STATIC_RUNTIME)
find_library(pugixml_ARCHIVE libpugixml.a)
find_library(utf8proc_ARCHIVE libutf8proc.a)
if(NOT FIELDSPEC_HAS_STATIC_RUNTIME OR NOT pugixml_ARCHIVE OR NOT utf8proc_ARCHIVE)
  message(STATUS "There is no static libstdc++, pugixml or utf8proc, so the command starts slower")
  return()
endif()

get_target_property(fmt_type fmt::fmt TYPE)
if(fmt_type STREQUAL "SHARED_LIBRARY")
  add_library(fieldspec_static_fmt OBJECT "${CMAKE_CURRENT_LIST_DIR}/static_fmt.cpp")
  target_link_libraries(fieldspec_static_fmt PRIVATE fmt::fmt)
  set_target_properties(fieldspec_static_fmt PROPERTIES UNITY_BUILD OFF)
  target_sources(fieldspec PRIVATE $<TARGET_OBJECTS:fieldspec_static_fmt>)
endif()

# Our libraries name the shared ones for all their users. With the archives first, none is needed.
target_link_options(fieldspec PRIVATE ${runtime}
  "LINKER:--as-needed,--whole-archive,${pugixml_ARCHIVE},${utf8proc_ARCHIVE},--no-whole-archive")
