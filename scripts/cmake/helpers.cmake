# find_package, with a failure that names the Debian package to install.
macro(fieldspec_find name debian_package)
  find_package(${name} QUIET ${ARGN})
  if(NOT ${name}_FOUND)
    message(FATAL_ERROR
            "fieldspec needs ${name}. On Debian or Ubuntu: apt-get install ${debian_package}")
  endif()
endmacro()

# The C++ sources below the current folder, without its tests. In a unity build each folder of them
# is one unit.
function(fieldspec_sources out)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *.cpp)
  list(FILTER sources EXCLUDE REGEX "^tests/")
  foreach(source IN LISTS sources)
    get_filename_component(folder "${source}" DIRECTORY)
    string(MAKE_C_IDENTIFIER "in/${folder}" group)
    set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${group})
  endforeach()
  set(${out} ${sources} PARENT_SCOPE)
endfunction()

# One Boost.Test program from tests/*.cpp of the current folder, linked with the other arguments.
function(fieldspec_tests name)
  file(GLOB sources CONFIGURE_DEPENDS tests/*.cpp)
  if(NOT FIELDSPEC_TESTS OR NOT sources)
    return()
  endif()
  fieldspec_find(Boost libboost-test-dev CONFIG COMPONENTS unit_test_framework)
  fieldspec_find(rapidcheck librapidcheck-dev)
  add_executable(${name} ${sources})
  # It must be the first to include Boost.Test, to get a `main` from it.
  set_source_files_properties(tests/main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  target_link_libraries(${name} PRIVATE Boost::unit_test_framework rapidcheck ${ARGN})
  # In a unity build GCC takes each source for a header, and so objects to its local fixtures.
  target_compile_options(${name} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
  add_test(NAME ${name} COMMAND ${name})
endfunction()

# fieldspec_embed(TARGET FUNCTION FILE...) compiles the files into the target and defines
#   std::span<const std::pair<std::string_view, std::string_view>> fieldspec::FUNCTION();
# which gives each file's path, relative to the current folder, and its bytes.
function(fieldspec_embed target function)
  set(output "${CMAKE_CURRENT_BINARY_DIR}/${function}.cpp")
  set(script "${PROJECT_SOURCE_DIR}/scripts/cmake/embed.cmake")
  add_custom_command(
    OUTPUT "${output}"
    COMMAND "${CMAKE_COMMAND}" "-DFUNCTION=${function}" "-DOUTPUT=${output}" "-DFILES=${ARGN}"
            -P "${script}"
    WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
    DEPENDS "${script}" ${ARGN}
    VERBATIM)
  target_sources(${target} PRIVATE "${output}")
endfunction()
