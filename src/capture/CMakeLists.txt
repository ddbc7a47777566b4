file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
add_library(lcdemu_capture STATIC ${sources})
lcdemu_strict(lcdemu_capture)
target_link_libraries(lcdemu_capture PUBLIC lcdemu_os PRIVATE libzip::zip cJSON::cJSON m)
