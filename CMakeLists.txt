cmake_minimum_required(VERSION 3.22)

file(STRINGS metadata.txt version_line REGEX "^version=")
string(REPLACE "version=" "" version "${version_line}")
project(Surgeline VERSION ${version} LANGUAGES C CXX)

option(SURGELINE_PLUGIN "Build the QGIS plugin" ON)
option(SURGELINE_TESTS "Build the tests" OFF)
option(SURGELINE_BENCH "Build the benchmarks" OFF)
option(SURGELINE_WERROR "Treat warnings as errors" OFF)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
set(CMAKE_UNITY_BUILD_BATCH_SIZE 24)

# Designated initialisers leave members at their defaults on purpose. Contraction would make results depend on the CPU.
# GCC 12 gives false alarms about std::optional and std::string at -O2.
add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized> $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>
                    $<$<CXX_COMPILER_ID:GNU>:-Wno-stringop-overflow>)
add_compile_options(-Wall -Wextra -Wpedantic -Wno-missing-field-initializers -ffp-contract=off
                    -ffile-prefix-map=${PROJECT_SOURCE_DIR}/= $<$<BOOL:${SURGELINE_WERROR}>:-Werror>)

include(GNUInstallDirs)
find_package(fmt REQUIRED)
find_package(Boost REQUIRED)
find_package(TBB REQUIRED)
find_package(PkgConfig REQUIRED)
include(cmake/Layers.cmake)

foreach(layer IN ITEMS core platform text gis study report tools cli)
  add_subdirectory(${layer})
endforeach()
if(SURGELINE_PLUGIN)
  add_subdirectory(ui)
  add_subdirectory(plugin)
endif()
if(SURGELINE_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(SURGELINE_BENCH)
  add_subdirectory(bench)
endif()
include(cmake/Packaging.cmake)
