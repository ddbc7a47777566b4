find_package(ZLIB REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.c)
add_library(lcdemu_compare STATIC ${sources})
lcdemu_strict(lcdemu_compare)
target_link_libraries(lcdemu_compare PUBLIC lcdemu_playback lcdemu_image PRIVATE ZLIB::ZLIB)
