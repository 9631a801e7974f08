# Built for a wheel only: `pip install .` comes here through scikit-build-core.
if(NOT SKBUILD AND NOT FIELDSPEC_LINT)
  return()
endif()

fieldspec_find(Python python3-dev COMPONENTS Interpreter Development.Module)
fieldspec_find(pybind11 pybind11-dev CONFIG)

fieldspec_sources(sources)
pybind11_add_module(_core NO_EXTRAS ${sources})
target_link_libraries(_core PRIVATE fieldspec::runner)
target_compile_definitions(_core PRIVATE FIELDSPEC_VERSION="${PROJECT_VERSION}")

# The package and the command are installed apart, and the way from one to the other depends on the
# installer. So each has the corpus, and the shared libraries that we link, beside it.
set_target_properties(_core PROPERTIES INSTALL_RPATH "$ORIGIN/lib")
install(TARGETS _core RUNTIME_DEPENDENCY_SET carried LIBRARY DESTINATION . COMPONENT python)
set(folders lib)
if(SKBUILD)
  set_target_properties(fieldspec PROPERTIES INSTALL_RPATH "$ORIGIN/../lib/fieldspec")
  install(TARGETS fieldspec RUNTIME DESTINATION "${SKBUILD_SCRIPTS_DIR}" COMPONENT python)
  foreach(prefix . "${SKBUILD_DATA_DIR}")
    install(DIRECTORY "${PROJECT_SOURCE_DIR}/cases" DESTINATION "${prefix}/share/fieldspec"
            COMPONENT python)
  endforeach()
  list(APPEND folders "${SKBUILD_DATA_DIR}/lib/fieldspec")
endif()
foreach(folder IN LISTS folders)
  install(RUNTIME_DEPENDENCY_SET carried
          PRE_INCLUDE_REGEXES "^lib(fmt|pugixml|utf8proc)"
          PRE_EXCLUDE_REGEXES ".*"
          LIBRARY DESTINATION "${folder}" COMPONENT python)
endforeach()
