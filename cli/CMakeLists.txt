find_package(CLI11 REQUIRED)

add_executable(surgeline main.cpp command_line.cpp generated_text.cpp hosted.cpp progress_bar.cpp)
expose_headers(surgeline cli)
target_link_libraries(surgeline PRIVATE surgeline_tools CLI11::CLI11)
if(WIN32)
  # MinGW would give the first thread alone a wider x87 precision, and results would depend on the thread.
  target_link_options(surgeline PRIVATE -l:CRT_fp8.o)
endif()
