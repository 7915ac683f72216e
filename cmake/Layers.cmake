# Makes the library surgeline_FOLDER from the sources below the current folder.
#
# Its headers are reached through a folder of their own in the build, which holds one link and is passed on to whatever
# links the library. So a layer can include only itself and the layers below it.
function(add_layer folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  add_library(surgeline_${folder} STATIC ${sources} ${ARGN})
  expose_headers(surgeline_${folder} ${folder})
endfunction()

function(expose_headers target folder)
  set(root ${PROJECT_BINARY_DIR}/layers/${folder})
  file(MAKE_DIRECTORY ${root})
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${root}/${folder} SYMBOLIC)
  target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${root}>)
  target_compile_options(${target} PUBLIC $<BUILD_INTERFACE:-ffile-prefix-map=${root}/=>)
endfunction()
