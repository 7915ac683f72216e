find_package(Eigen3 REQUIRED NO_MODULE)
find_package(hwy REQUIRED)

add_layer(core)
add_library(Surgeline::core ALIAS surgeline_core)
target_compile_features(surgeline_core PUBLIC cxx_std_20)
target_include_directories(surgeline_core PUBLIC $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/surgeline>)
target_include_directories(surgeline_core SYSTEM PUBLIC $<BUILD_INTERFACE:${BOOST_INCLUDE_DIR}>)
target_link_libraries(surgeline_core PUBLIC fmt::fmt PRIVATE $<BUILD_INTERFACE:Eigen3::Eigen> hwy::hwy)
# Highway includes this file from itself.
set_source_files_properties(transient/kernels.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
