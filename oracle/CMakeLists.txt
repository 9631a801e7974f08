# As headers alone, fmt would be compiled again in every unit.
fieldspec_find(fmt libfmt-dev)
fieldspec_find(Threads libc6-dev)
list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/scripts/cmake")
fieldspec_find(utf8proc libutf8proc-dev MODULE)

fieldspec_sources(sources)
set(indexer_sources ${sources})
list(FILTER sources EXCLUDE REGEX "^indexer/")
list(FILTER indexer_sources INCLUDE REGEX "^indexer/")

# The indexer is made of the phases, and the oracle of the phases and the index.
add_library(fieldspec_phases OBJECT ${sources})
target_include_directories(fieldspec_phases PUBLIC "${PROJECT_SOURCE_DIR}")
target_link_libraries(fieldspec_phases
                      PUBLIC fmt::fmt utf8proc::utf8proc Threads::Threads)
fieldspec_embed(fieldspec_phases feature_lists
                library/features/stable.txt library/features/unstable.txt)
add_executable(fieldspec_indexer ${indexer_sources})
target_link_libraries(fieldspec_indexer PRIVATE fieldspec_phases)

file(GLOB_RECURSE library_files CONFIGURE_DEPENDS library/*.rs library/*.txt)
set(index "${CMAKE_CURRENT_BINARY_DIR}/library_index.cpp")
add_custom_command(OUTPUT "${index}"
                   COMMAND fieldspec_indexer "${CMAKE_CURRENT_SOURCE_DIR}/library" "${index}"
                   DEPENDS fieldspec_indexer ${library_files}
                   VERBATIM)

set_source_files_properties("${index}" PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
add_library(fieldspec_oracle STATIC $<TARGET_OBJECTS:fieldspec_phases> "${index}")
add_library(fieldspec::oracle ALIAS fieldspec_oracle)
target_include_directories(fieldspec_oracle PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>")
target_compile_features(fieldspec_oracle PUBLIC cxx_std_20)
target_link_libraries(fieldspec_oracle PUBLIC fmt::fmt PRIVATE utf8proc::utf8proc Threads::Threads)

fieldspec_tests(oracle_tests fieldspec::oracle)
if(FIELDSPEC_TESTS)
  add_test(NAME library_model
           COMMAND fieldspec_indexer "${CMAKE_CURRENT_SOURCE_DIR}/library" --check)
  set_source_files_properties(tests/programs_test.cpp PROPERTIES COMPILE_DEFINITIONS
                              FIELDSPEC_TEST_PROGRAMS="${CMAKE_CURRENT_SOURCE_DIR}/tests/programs")
  target_compile_definitions(oracle_tests PRIVATE FIELDSPEC_PROJECT="${PROJECT_SOURCE_DIR}")
endif()
