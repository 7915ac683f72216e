file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(surgeline_plugin MODULE ${sources})
set_target_properties(surgeline_plugin PROPERTIES OUTPUT_NAME surgeline
                                                  LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/plugins)
expose_headers(surgeline_plugin plugin)
target_link_libraries(surgeline_plugin PRIVATE surgeline_ui)
# A cancelled task may still be winding down when the plugin is unloaded, so its code stays in memory.
target_link_options(surgeline_plugin PRIVATE LINKER:-z,nodelete LINKER:--no-undefined)

file(STRINGS ${QGIS_INCLUDE_DIR}/qgsconfig.h qgis_version REGEX "^#define VERSION \"")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" qgis_version "${qgis_version}")
set(staged ${CMAKE_CURRENT_BINARY_DIR}/surgeline)
file(CONFIGURE OUTPUT ${staged}/built_for.txt CONTENT "QGIS ${qgis_version} on ${CMAKE_SYSTEM_NAME} ${CMAKE_SYSTEM_PROCESSOR}\n")

set(contents ${CMAKE_CURRENT_SOURCE_DIR}/loader/__init__.py ${PROJECT_SOURCE_DIR}/metadata.txt ${PROJECT_SOURCE_DIR}/LICENSE
             ${PROJECT_SOURCE_DIR}/data/surgeline.svg)
add_custom_command(
  OUTPUT ${PROJECT_BINARY_DIR}/surgeline.zip
  COMMAND ${CMAKE_COMMAND} -E copy ${contents} ${staged}
  COMMAND ${CMAKE_STRIP} -o ${staged}/libsurgeline.so $<TARGET_FILE:surgeline_plugin>
  COMMAND ${CMAKE_COMMAND} -E tar cf ${PROJECT_BINARY_DIR}/surgeline.zip --format=zip surgeline
  DEPENDS surgeline_plugin ${contents})
add_custom_target(surgeline_zip ALL DEPENDS ${PROJECT_BINARY_DIR}/surgeline.zip)

install(TARGETS surgeline_plugin LIBRARY DESTINATION lib/qgis/plugins COMPONENT product)
