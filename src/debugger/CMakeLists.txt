file(GLOB sources CONFIGURE_DEPENDS *.c)
add_library(lcdemu_debugger STATIC ${sources})
lcdemu_strict(lcdemu_debugger)
target_link_libraries(lcdemu_debugger PUBLIC lcdemu_playback)
