# Makes NAME.zip in the build's top folder: the Python of the plugin, its manual and its sample, and what the commands
# that follow add to the folder that `plugin_folder` names.
function(plugin_folder name result)
  set(${result} ${PROJECT_BINARY_DIR}/staged/${name}/surgeline PARENT_SCOPE)
endfunction()

function(add_plugin_zip name)
  cmake_parse_arguments(PARSE_ARGV 1 zip "" "" "DEPENDS;ADD")
  plugin_folder(${name} folder)
  set(root ${PROJECT_SOURCE_DIR})
  file(GLOB files CONFIGURE_DEPENDS ${root}/plugin/loader/*.py)
  list(APPEND files ${root}/metadata.txt ${root}/LICENSE ${root}/README.md ${root}/data/surgeline.svg)
  file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${root}/docs/*)
  set(sample ${root}/data/sample/network.gpkg ${root}/data/sample/flash_density.tif ${root}/data/sample/resistivity.tif)
  add_custom_command(
    OUTPUT ${PROJECT_BINARY_DIR}/${name}.zip
    COMMAND ${CMAKE_COMMAND} -E rm -rf ${folder}
    COMMAND ${CMAKE_COMMAND} -E make_directory ${folder}/sample
    COMMAND ${CMAKE_COMMAND} -E copy ${files} ${folder}
    COMMAND ${CMAKE_COMMAND} -E copy ${sample} ${folder}/sample
    COMMAND ${CMAKE_COMMAND} -E copy_directory ${root}/docs ${folder}/docs
    ${zip_ADD}
    COMMAND ${CMAKE_COMMAND} -E chdir ${folder}/.. ${CMAKE_COMMAND} -E tar cf ${PROJECT_BINARY_DIR}/${name}.zip --format=zip surgeline
    DEPENDS ${files} ${manual} ${sample} ${zip_DEPENDS})
  string(MAKE_C_IDENTIFIER ${name}_zip target)
  add_custom_target(${target} ALL DEPENDS ${PROJECT_BINARY_DIR}/${name}.zip)
endfunction()
