# The component `program` is the command and its corpus; `library` is the oracle, for find_package.
include(CMakePackageConfigHelpers)

install(TARGETS fieldspec RUNTIME DESTINATION bin COMPONENT program)
install(DIRECTORY cases DESTINATION share/fieldspec COMPONENT program)

set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/fieldspec")
set_target_properties(fieldspec_oracle PROPERTIES EXPORT_NAME oracle)
install(TARGETS fieldspec_oracle EXPORT fieldspec-targets
        ARCHIVE COMPONENT library
        INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/fieldspec")
file(GLOB public_headers CONFIGURE_DEPENDS oracle/*.h oracle/*.def)
install(FILES ${public_headers}
        DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/fieldspec/oracle" COMPONENT library)
install(EXPORT fieldspec-targets NAMESPACE fieldspec::
        DESTINATION "${package_folder}" COMPONENT library)
write_basic_package_version_file(fieldspec-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES scripts/cmake/fieldspec-config.cmake scripts/cmake/Findutf8proc.cmake
              "${PROJECT_BINARY_DIR}/fieldspec-config-version.cmake"
        DESTINATION "${package_folder}" COMPONENT library)
