add_library(lcdemu_serve STATIC
  farewell.c listener.c live.c recorder.c replies.c server.c session.c slicer.c socket_io.c)
lcdemu_strict(lcdemu_serve)
target_link_libraries(lcdemu_serve PUBLIC lcdemu_os)
