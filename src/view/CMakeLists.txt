file(GLOB sources CONFIGURE_DEPENDS *.c)
add_library(lcdemu_view STATIC ${sources})
lcdemu_strict(lcdemu_view)
target_link_libraries(lcdemu_view PUBLIC lcdemu_playback lcdemu_image PRIVATE m)

if(LCDEMU_WINDOW)
  add_subdirectory(sdl)
endif()
