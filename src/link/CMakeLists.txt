add_library(lcdemu_link STATIC
  farewell.c listener.c live.c recorder.c replies.c server.c session.c slicer.c socket_io.c)
lcdemu_strict(lcdemu_link)
target_link_libraries(lcdemu_link PUBLIC lcdemu_static)
