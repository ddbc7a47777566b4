add_library(lcdemu_view STATIC layout.c replay.c screenshot.c stepper.c)
lcdemu_strict(lcdemu_view)
target_link_libraries(lcdemu_view PUBLIC lcdemu_playback lcdemu_image)

if(LCDEMU_WINDOW)
  pkg_check_modules(WINDOW sdl2>=2.0.18 SDL2_ttf>=2.0.18 fontconfig)
  if(NOT WINDOW_FOUND)
    message(FATAL_ERROR "The window needs SDL2, SDL2_ttf and fontconfig. "
                        "Install them, or configure with -DLCDEMU_WINDOW=OFF.")
  endif()
  target_sources(lcdemu_view PRIVATE
    events.c flow.c keys.c libraries.c pane.c screen.c stage.c status_line.c typeface.c window.c)
  # Only the headers: see libraries.h.
  target_include_directories(lcdemu_view SYSTEM PRIVATE ${WINDOW_INCLUDE_DIRS})
  target_link_libraries(lcdemu_view PRIVATE ${CMAKE_DL_LIBS} m)
else()
  target_sources(lcdemu_view PRIVATE no_window.c)
endif()
