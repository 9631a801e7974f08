# Built for a wheel only: scripts/wheel comes here through scikit-build-core.
if(NOT SKBUILD AND NOT FIELDSPEC_LINT)
  return()
endif()

fieldspec_find(Python python3-dev COMPONENTS Interpreter Development.Module)
fieldspec_find(pybind11 pybind11-dev CONFIG)

fieldspec_sources(sources)
pybind11_add_module(_core NO_EXTRAS ${sources})
target_link_libraries(_core PRIVATE fieldspec::runner)
target_compile_definitions(_core PRIVATE FIELDSPEC_VERSION="${PROJECT_VERSION}")

if(NOT SKBUILD)
  return()
endif()

# The command and the module both find the corpus in the prefix that they are installed under.
install(TARGETS _core LIBRARY DESTINATION . COMPONENT python)
install(TARGETS fieldspec RUNTIME DESTINATION "${SKBUILD_SCRIPTS_DIR}" COMPONENT python)
install(DIRECTORY "${PROJECT_SOURCE_DIR}/cases" DESTINATION "${SKBUILD_DATA_DIR}/share/fieldspec"
        COMPONENT python)
include(notices.cmake)
