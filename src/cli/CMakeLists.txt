add_library(lcdemu_cli STATIC
  arguments.c
  check.c
  commands.c
  common.c
  compare.c
  convert.c
  convert_trace.c
  convert_vcd.c
  decode.c
  decode_json.c
  decode_text.c
  film.c
  help.c
  judging.c
  list.c
  plot.c
  render.c
  serve.c
  serve_golden.c
  serve_window.c
  state.c
  test.c
  view.c
)
lcdemu_strict(lcdemu_cli)
target_link_libraries(lcdemu_cli PUBLIC lcdemu_compare lcdemu_playback lcdemu_view lcdemu_serve)

add_executable(lcdemu main.c)
lcdemu_strict(lcdemu)
target_link_libraries(lcdemu PRIVATE lcdemu_cli)
set_target_properties(lcdemu PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
