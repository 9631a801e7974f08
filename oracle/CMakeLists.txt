fieldspec_find(fmt libfmt-dev)
fieldspec_find(Threads libc6-dev)
list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/scripts/cmake")
fieldspec_find(utf8proc libutf8proc-dev MODULE)

fieldspec_sources(sources)
add_library(fieldspec_oracle STATIC ${sources})
add_library(fieldspec::oracle ALIAS fieldspec_oracle)
target_include_directories(fieldspec_oracle PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>")
target_compile_features(fieldspec_oracle PUBLIC cxx_std_20)
target_link_libraries(fieldspec_oracle PUBLIC fmt::fmt-header-only PRIVATE utf8proc::utf8proc Threads::Threads)

file(GLOB_RECURSE library CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}"
     prelude/*.rs prelude/*.txt)
fieldspec_embed(fieldspec_oracle prelude_files ${library})

fieldspec_tests(oracle_tests fieldspec::oracle)
if(FIELDSPEC_TESTS)
  set_source_files_properties(tests/programs_test.cpp PROPERTIES COMPILE_DEFINITIONS
                              FIELDSPEC_TEST_PROGRAMS="${CMAKE_CURRENT_SOURCE_DIR}/tests/programs")
endif()
