fieldspec_find(CLI11 libcli11-dev)
fieldspec_find(tomlplusplus libtomlplusplus-dev)
fieldspec_find(Threads libc6-dev)
find_path(XXHASH_INCLUDE_DIR xxhash.h)
if(NOT XXHASH_INCLUDE_DIR)
  message(FATAL_ERROR "fieldspec needs xxHash. On Debian or Ubuntu: apt-get install libxxhash-dev")
endif()

fieldspec_sources(library_sources)
set(program_sources ${library_sources})
list(FILTER library_sources EXCLUDE REGEX "^cli/")
list(FILTER program_sources INCLUDE REGEX "^cli/")

add_library(fieldspec_runner STATIC ${library_sources})
add_library(fieldspec::runner ALIAS fieldspec_runner)
# Both are used through their headers alone.
target_include_directories(fieldspec_runner SYSTEM PRIVATE "${XXHASH_INCLUDE_DIR}"
                           $<TARGET_PROPERTY:tomlplusplus::tomlplusplus,INTERFACE_INCLUDE_DIRECTORIES>)
target_link_libraries(fieldspec_runner
                      PUBLIC fieldspec::reports
                      PRIVATE Threads::Threads ${CMAKE_DL_LIBS})
fieldspec_embed(fieldspec_runner built_in_config adapters/fieldspec.toml adapters/macros/Cargo.lock)

# See book/assets.h.
function(embed_matching function pattern)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" "${pattern}")
  fieldspec_embed(fieldspec_runner ${function} ${files})
endfunction()
embed_matching(chapter_files book/chapters/*.toml)
embed_matching(trace_files book/traces/*.toml)
embed_matching(spec_sources "${PROJECT_SOURCE_DIR}/oracle/specs/*.cpp")

add_executable(fieldspec ${program_sources})
target_link_libraries(fieldspec PRIVATE fieldspec::runner CLI11::CLI11)
set_target_properties(fieldspec PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
set_source_files_properties(cli/main.cpp PROPERTIES
                            COMPILE_DEFINITIONS FIELDSPEC_VERSION="${PROJECT_VERSION}")

# The build folder is laid out as an installation is, so the corpus is found in one way.
file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/share/fieldspec")
file(CREATE_LINK "${PROJECT_SOURCE_DIR}/cases" "${PROJECT_BINARY_DIR}/share/fieldspec/cases"
     SYMBOLIC)

fieldspec_tests(runner_tests fieldspec::runner)

option(FIELDSPEC_FUZZERS "Build the libFuzzer targets, which need clang; see scripts/libfuzzer" OFF)
if(FIELDSPEC_FUZZERS)
  foreach(name oracle case_reader)
    add_executable(fuzz_${name} tests/fuzz/${name}.cpp)
    target_link_libraries(fuzz_${name} PRIVATE fieldspec::runner)
    target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  endforeach()
endif()
