pkg_check_modules(CLP REQUIRED IMPORTED_TARGET clp)

add_layer(study)
target_link_libraries(surgeline_study PUBLIC surgeline_gis PRIVATE PkgConfig::CLP)
target_precompile_headers(surgeline_study REUSE_FROM surgeline_gis)
# COIN-OR's headers define macros that other code must not see.
set_source_files_properties(plan/clp_solver.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
