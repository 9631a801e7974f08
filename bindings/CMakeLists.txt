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

# The wheel carries the shared libraries that we link, so it needs no package at run time.
set_target_properties(_core PROPERTIES INSTALL_RPATH "$ORIGIN/lib")
set_target_properties(fieldspec PROPERTIES INSTALL_RPATH "$ORIGIN/../lib")
install(TARGETS _core RUNTIME_DEPENDENCY_SET carried LIBRARY DESTINATION . COMPONENT python)
install(RUNTIME_DEPENDENCY_SET carried
        PRE_INCLUDE_REGEXES "^lib(pugixml|utf8proc)"
        PRE_EXCLUDE_REGEXES ".*"
        LIBRARY DESTINATION lib COMPONENT python)
