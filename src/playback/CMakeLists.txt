file(GLOB sources CONFIGURE_DEPENDS *.c)
add_library(lcdemu_playback STATIC ${sources})
lcdemu_strict(lcdemu_playback)
target_link_libraries(lcdemu_playback PUBLIC lcdemu_capture cJSON::cJSON)
