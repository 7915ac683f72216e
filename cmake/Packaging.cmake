include(CMakePackageConfigHelpers)

# The core, for find_package(Surgeline) and the target Surgeline::core.
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/Surgeline)
set_target_properties(surgeline_core PROPERTIES EXPORT_NAME core)
install(TARGETS surgeline_core EXPORT SurgelineTargets COMPONENT development)
install(DIRECTORY core DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/surgeline COMPONENT development FILES_MATCHING PATTERN *.h)
install(EXPORT SurgelineTargets NAMESPACE Surgeline:: DESTINATION ${package_dir} COMPONENT development)
write_basic_package_version_file(SurgelineConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/SurgelineConfig.cmake ${PROJECT_BINARY_DIR}/SurgelineConfigVersion.cmake DESTINATION ${package_dir}
        COMPONENT development)

add_custom_command(OUTPUT surgeline.1.gz COMMAND surgeline --manual > surgeline.1 COMMAND gzip -9nf surgeline.1
                   DEPENDS surgeline)
add_custom_target(manual ALL DEPENDS surgeline.1.gz)
install(TARGETS surgeline COMPONENT product)
install(FILES ${PROJECT_BINARY_DIR}/surgeline.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT product)
install(DIRECTORY data/sample data/profiles data/examples scripts/cluster DESTINATION ${CMAKE_INSTALL_DATADIR}/surgeline
        USE_SOURCE_PERMISSIONS COMPONENT product)
set(doc_dir ${CMAKE_INSTALL_DATADIR}/doc/surgeline)
install(DIRECTORY docs DESTINATION ${doc_dir} COMPONENT product)
install(FILES README.md DESTINATION ${doc_dir} COMPONENT product)
install(FILES LICENSE DESTINATION ${doc_dir} RENAME copyright COMPONENT product)

set(CPACK_GENERATOR DEB)
set(CPACK_INSTALL_CMAKE_PROJECTS "${PROJECT_BINARY_DIR};Surgeline;product;/")
set(CPACK_PACKAGE_NAME surgeline)
set(CPACK_PACKAGE_CONTACT "Surgeline maintainers")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Lightning risk on copper telecom networks, under ITU-T K.46")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "A command and a native QGIS plugin that show which lines exceed the tolerable risk.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qgis, python3-qgis")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS parallel)
set(CPACK_STRIP_FILES ON)
include(CPack)
