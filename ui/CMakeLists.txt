find_path(QGIS_INCLUDE_DIR qgis.h PATH_SUFFIXES qgis REQUIRED)
find_library(QGIS_CORE_LIBRARY qgis_core REQUIRED)
find_library(QGIS_GUI_LIBRARY qgis_gui REQUIRED)
file(STRINGS ${QGIS_INCLUDE_DIR}/qgsconfig.h qgis_4 REGEX "^#define VERSION \"[4-9]")
set(qt Qt5)
if(qgis_4)
  set(qt Qt6)
endif()
find_package(${qt} REQUIRED COMPONENTS Widgets Svg Xml PrintSupport LinguistTools)

file(GLOB_RECURSE headers CONFIGURE_DEPENDS *.h)
add_layer(ui ${headers} ${PROJECT_SOURCE_DIR}/data/surgeline.qrc)
file(GLOB languages CONFIGURE_DEPENDS i18n/*.ts)
foreach(language IN LISTS languages)
  cmake_path(GET language STEM name)
  add_custom_command(OUTPUT ${name}.qm COMMAND ${qt}::lrelease -silent ${language} -qm ${name}.qm DEPENDS ${language})
  list(APPEND compiled ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
  string(APPEND listed "<file>${name}.qm</file>")
endforeach()
file(CONFIGURE OUTPUT translations.qrc CONTENT "<RCC><qresource prefix='/surgeline/i18n'>${listed}</qresource></RCC>")
add_custom_command(OUTPUT qrc_translations.cpp COMMAND ${qt}::rcc --name translations -o qrc_translations.cpp translations.qrc
                   DEPENDS ${compiled} ${CMAKE_CURRENT_BINARY_DIR}/translations.qrc)
set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/qrc_translations.cpp
                            PROPERTIES SKIP_AUTOGEN ON SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)
target_sources(surgeline_ui PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/qrc_translations.cpp)
set_target_properties(surgeline_ui PROPERTIES AUTOMOC ON AUTORCC ON)
target_include_directories(surgeline_ui SYSTEM PUBLIC ${QGIS_INCLUDE_DIR})
target_link_libraries(surgeline_ui PUBLIC surgeline_tools ${qt}::Widgets ${qt}::Svg ${qt}::Xml ${qt}::PrintSupport
                                          ${QGIS_CORE_LIBRARY} ${QGIS_GUI_LIBRARY})
# What Qt 6 removed is hidden, so that it cannot be used by mistake.
target_compile_definitions(surgeline_ui PUBLIC QT_DISABLE_DEPRECATED_BEFORE=0x050F00)
# Debian installs QGIS's headers flat, but one of them still includes others from this folder.
file(CREATE_LINK ${QGIS_INCLUDE_DIR} ${CMAKE_CURRENT_BINARY_DIR}/scalebar SYMBOLIC)
target_include_directories(surgeline_ui SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
# QGIS declares an older nlohmann::json, which gives way only if ours is read first. The precompiled header sees to that.
if(CMAKE_DISABLE_PRECOMPILE_HEADERS)
  target_compile_options(surgeline_ui PUBLIC "SHELL:-include nlohmann/json.hpp")
endif()
# Widgets wait for people, and QGIS's headers are slow to optimise.
target_compile_options(surgeline_ui PUBLIC $<$<CONFIG:Release>:-O1>)
target_precompile_headers(surgeline_ui PUBLIC <nlohmann/json.hpp> <fmt/format.h> <QtWidgets> <qgsvectorlayer.h>
                          <qgsproject.h> <qgsmapcanvas.h>)
