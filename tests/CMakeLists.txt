find_package(GTest REQUIRED)

function(add_unit_tests name library)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${name}/*_test.cpp)
  add_executable(${name}_tests ${sources})
  target_link_libraries(${name}_tests PRIVATE ${library} GTest::gmock GTest::gtest_main)
  expose_headers(${name}_tests tests)
  target_compile_options(${name}_tests PRIVATE -O0)
  target_precompile_headers(${name}_tests PRIVATE <gmock/gmock.h> <random>)
  add_test(NAME ${name} COMMAND ${name}_tests --gtest_brief=1)
endfunction()

add_unit_tests(core surgeline_core)
add_unit_tests(text surgeline_text)
add_unit_tests(gis surgeline_gis)
add_unit_tests(tools surgeline_tools)

# The parsers are compiled again with the sanitizers, which must see inside them.
set(parsers text/words text/numbers text/marks text/encoding text/secrets text/vocabulary/vocabulary text/vocabulary/reading
            text/toml/toml_file tools/option/option tools/option/settings)
list(TRANSFORM parsers REPLACE "(.+)" "${PROJECT_SOURCE_DIR}/\\1.cpp")
add_executable(mutation_tests mutation/parsers_test.cpp ${parsers})
set(sanitize -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
target_compile_options(mutation_tests PRIVATE -O0 ${sanitize})
target_compile_definitions(mutation_tests PRIVATE _GLIBCXX_ASSERTIONS)
# The libraries' joined files bring the plain parsers along. The linker keeps these, which come first.
target_link_options(mutation_tests PRIVATE ${sanitize} LINKER:--allow-multiple-definition)
target_link_libraries(mutation_tests PRIVATE surgeline_tools GTest::gtest_main)
add_test(NAME mutation COMMAND mutation_tests --gtest_brief=1)

# These run the built command and the real QGIS. QGIS's modules are those of the system's Python.
find_program(SYSTEM_PYTHON python3 PATHS /usr/bin NO_DEFAULT_PATH REQUIRED)
file(GLOB_RECURSE scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} test_*.py)
foreach(script IN LISTS scripts)
  string(REGEX REPLACE "test_(.*)\\.py" "\\1" name ${script})
  add_test(NAME ${name} COMMAND ${SYSTEM_PYTHON} -B -m pytest -q tests/${script} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT SURGELINE_BUILD=${PROJECT_BINARY_DIR}
                                          SKIP_REGULAR_EXPRESSION "\n[0-9]+ skipped in")
endforeach()
