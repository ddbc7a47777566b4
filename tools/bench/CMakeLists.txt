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

if(LCDEMU_WINDOW AND CMAKE_SYSTEM_NAME STREQUAL Linux)
  add_executable(bench-frames frames.c)
  lcdemu_strict(bench-frames)
  target_link_libraries(bench-frames PRIVATE lcdemu_client)

  add_library(bench-presents MODULE presents.c)
  lcdemu_strict(bench-presents)
  set_target_properties(bench-presents PROPERTIES PREFIX "" C_VISIBILITY_PRESET default)
  target_compile_definitions(bench-presents PRIVATE _POSIX_C_SOURCE=200809L)
  target_link_libraries(bench-presents PRIVATE ${CMAKE_DL_LIBS})
endif()
