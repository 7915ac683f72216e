find_package(GDAL REQUIRED)
find_package(SQLite3 REQUIRED)
find_package(nlohmann_json REQUIRED)
pkg_check_modules(GIS_LIBRARIES REQUIRED IMPORTED_TARGET geos proj uchardet libutf8proc)
find_path(TOML_INCLUDE_DIR toml++/toml.h REQUIRED)

file(GLOB profiles CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/data/profiles/*.toml)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${profiles})
foreach(profile IN LISTS profiles)
  get_filename_component(name ${profile} NAME_WE)
  file(READ ${profile} text)
  string(APPEND entries "{\"${name}\", R\"toml(${text})toml\"},\n")
endforeach()
file(CONFIGURE OUTPUT profiles.inc CONTENT "@entries@" @ONLY)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(surgeline_gis STATIC ${sources})
target_compile_definitions(surgeline_gis PUBLIC SURGELINE_VERSION="${PROJECT_VERSION}")
target_include_directories(surgeline_gis PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(surgeline_gis PUBLIC surgeline_core GDAL::GDAL SQLite::SQLite3 TBB::tbb nlohmann_json::nlohmann_json
                                           PkgConfig::GIS_LIBRARIES)
target_precompile_headers(surgeline_gis PRIVATE <algorithm> <filesystem> <functional> <map> <variant> <fmt/core.h>
                          <gdal_priv.h> <nlohmann/json.hpp>)
