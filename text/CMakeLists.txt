find_package(nlohmann_json REQUIRED)
pkg_check_modules(TEXT_LIBRARIES REQUIRED IMPORTED_TARGET uchardet libutf8proc)
find_path(TOML_INCLUDE_DIR toml++/toml.h REQUIRED)

add_layer(text)
target_link_libraries(surgeline_text PUBLIC surgeline_platform nlohmann_json::nlohmann_json PkgConfig::TEXT_LIBRARIES)
if(WIN32)
  target_compile_definitions(surgeline_text PRIVATE UTF8PROC_STATIC)
endif()
