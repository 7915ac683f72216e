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
file(CONFIGURE OUTPUT built_for.txt CONTENT "QGIS ${qgis_version} on ${CMAKE_SYSTEM_NAME} ${CMAKE_SYSTEM_PROCESSOR}\n")

plugin_folder(surgeline folder)
add_plugin_zip(surgeline DEPENDS surgeline surgeline_plugin
               ADD COMMAND ${CMAKE_COMMAND} -E make_directory ${folder}/bin
                   COMMAND ${CMAKE_COMMAND} -E copy ${CMAKE_CURRENT_BINARY_DIR}/built_for.txt ${folder}
                   COMMAND ${CMAKE_STRIP} -o ${folder}/libsurgeline.so $<TARGET_FILE:surgeline_plugin>
                   COMMAND ${CMAKE_STRIP} -o ${folder}/bin/surgeline $<TARGET_FILE:surgeline>)
add_plugin_zip(surgeline-no-binary)

install(TARGETS surgeline_plugin LIBRARY DESTINATION lib/qgis/plugins COMPONENT product)
