find_package(CLI11 REQUIRED)

add_executable(surgeline main.cpp command_line.cpp generated_text.cpp progress_bar.cpp)
expose_headers(surgeline cli)
target_link_libraries(surgeline PRIVATE surgeline_tools CLI11::CLI11)
