file(GLOB sources CONFIGURE_DEPENDS *.c)
add_library(lcdemu_serve STATIC ${sources})
lcdemu_strict(lcdemu_serve)
target_link_libraries(lcdemu_serve PUBLIC lcdemu_os)
