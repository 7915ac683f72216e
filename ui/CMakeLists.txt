find_path(QGIS_INCLUDE_DIR qgis.h PATH_SUFFIXES qgis REQUIRED)
find_library(QGIS_CORE_LIBRARY qgis_core REQUIRED)
find_library(QGIS_GUI_LIBRARY qgis_gui REQUIRED)
file(STRINGS ${QGIS_INCLUDE_DIR}/qgsconfig.h qgis_4 REGEX "^#define VERSION \"[4-9]")
set(qt Qt5)
if(qgis_4)
  set(qt Qt6)
endif()
find_package(${qt} REQUIRED COMPONENTS Widgets Svg Xml PrintSupport)

file(GLOB_RECURSE headers CONFIGURE_DEPENDS *.h)
add_layer(ui ${headers} ${PROJECT_SOURCE_DIR}/data/surgeline.qrc)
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
