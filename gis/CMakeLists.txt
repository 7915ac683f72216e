find_package(GDAL REQUIRED)
find_package(SQLite3 REQUIRED)
pkg_check_modules(GIS_LIBRARIES REQUIRED IMPORTED_TARGET geos proj)

add_layer(gis)
target_link_libraries(surgeline_gis PUBLIC surgeline_text GDAL::GDAL SQLite::SQLite3 TBB::tbb PkgConfig::GIS_LIBRARIES)
if(WIN32)
  find_library(EXPAT_LIBRARY expat REQUIRED)
  target_link_libraries(surgeline_gis PUBLIC ${EXPAT_LIBRARY} psapi) # for GDAL, which is static there
endif()
target_precompile_headers(surgeline_gis PRIVATE <algorithm> <filesystem> <functional> <map> <variant> <fmt/format.h>
                          <gdal_priv.h> <nlohmann/json.hpp>)
