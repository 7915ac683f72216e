# The plugin for Windows: no native library, and a command that needs nothing but the folder proj beside it.
set(prefix $ENV{SURGELINE_WINDOWS_PREFIX})
file(COPY ${prefix}/share/proj/proj.db ${prefix}/share/proj/proj.ini DESTINATION ${PROJECT_BINARY_DIR}/proj)
plugin_folder(surgeline-windows folder)
add_plugin_zip(surgeline-windows DEPENDS surgeline
               ADD COMMAND ${CMAKE_COMMAND} -E copy_directory ${PROJECT_BINARY_DIR}/proj ${folder}/bin/proj
                   COMMAND ${CMAKE_COMMAND} -E copy_directory ${prefix}/licences ${folder}/bin/licences
                   COMMAND ${CMAKE_STRIP} -o ${folder}/bin/surgeline.exe $<TARGET_FILE:surgeline>)
