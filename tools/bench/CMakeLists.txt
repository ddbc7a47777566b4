add_executable(bench-library library.c baseline.c)
lcdemu_strict(bench-library)
target_link_libraries(bench-library PRIVATE lcdemu_static)
set_source_files_properties(baseline.c PROPERTIES COMPILE_OPTIONS -O2)

add_executable(bench-socket socket.c)
lcdemu_strict(bench-socket)
target_link_libraries(bench-socket PRIVATE lcdemu_client lcdemu_os)

add_executable(bench-jumps jumps.c)
lcdemu_strict(bench-jumps)
target_link_libraries(bench-jumps PRIVATE lcdemu_debugger)
