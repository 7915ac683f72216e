file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(surgeline_core STATIC ${sources})
add_library(Surgeline::core ALIAS surgeline_core)
target_compile_features(surgeline_core PUBLIC cxx_std_20)
target_include_directories(surgeline_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
                                                 $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/surgeline>)
target_link_libraries(surgeline_core PUBLIC fmt::fmt PRIVATE $<BUILD_INTERFACE:Boost::headers>)
