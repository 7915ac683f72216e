find_package(Qt5 REQUIRED COMPONENTS Widgets Svg Xml PrintSupport WebKitWidgets)
find_path(QGIS_INCLUDE_DIR qgis.h PATH_SUFFIXES qgis REQUIRED)
find_library(QGIS_CORE_LIBRARY qgis_core REQUIRED)
find_library(QGIS_GUI_LIBRARY qgis_gui REQUIRED)

file(GLOB_RECURSE headers CONFIGURE_DEPENDS *.h)
add_layer(ui ${headers} ${PROJECT_SOURCE_DIR}/data/surgeline.qrc)
set_target_properties(surgeline_ui PROPERTIES AUTOMOC ON AUTORCC ON)
target_include_directories(surgeline_ui SYSTEM PUBLIC ${QGIS_INCLUDE_DIR})
target_link_libraries(surgeline_ui PUBLIC surgeline_tools Qt5::Widgets Qt5::Svg Qt5::Xml Qt5::PrintSupport
                                          ${QGIS_CORE_LIBRARY} ${QGIS_GUI_LIBRARY})
# QGIS's layout headers must be read as its library was built, and its own configuration does not say how that was.
target_compile_definitions(surgeline_ui PUBLIC WITH_QTWEBKIT)
target_include_directories(surgeline_ui SYSTEM PUBLIC ${Qt5WebKitWidgets_INCLUDE_DIRS})
# Debian installs QGIS's headers flat, but one of them still includes others from this folder.
file(CREATE_LINK ${QGIS_INCLUDE_DIR} ${CMAKE_CURRENT_BINARY_DIR}/scalebar SYMBOLIC)
target_include_directories(surgeline_ui SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
# QGIS declares an older nlohmann::json, which gives way only if ours is read first. The precompiled header sees to that.
if(CMAKE_DISABLE_PRECOMPILE_HEADERS)
  target_compile_options(surgeline_ui PUBLIC "SHELL:-include nlohmann/json.hpp")
endif()
# Widgets wait for people, and QGIS's headers are slow to optimise.
target_compile_options(surgeline_ui PUBLIC $<$<CONFIG:Release>:-O1>)
target_precompile_headers(surgeline_ui PUBLIC <nlohmann/json.hpp> <fmt/core.h> <QtWidgets> <qgsvectorlayer.h>
                          <qgsproject.h> <qgsmapcanvas.h>)
