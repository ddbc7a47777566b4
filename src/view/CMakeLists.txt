add_library(lcdemu_view STATIC layout.c replay.c screenshot.c stepper.c)
lcdemu_strict(lcdemu_view)
target_link_libraries(lcdemu_view PUBLIC lcdemu_playback)

if(LCDEMU_WINDOW)
  pkg_check_modules(WINDOW IMPORTED_TARGET sdl2>=2.0.18 SDL2_ttf>=2.0.18 fontconfig)
  if(NOT WINDOW_FOUND)
    message(FATAL_ERROR "The window needs SDL2, SDL2_ttf and fontconfig. "
                        "Install them, or configure with -DLCDEMU_WINDOW=OFF.")
  endif()
  target_sources(lcdemu_view PRIVATE
    flow.c keys.c pane.c screen.c stage.c status_line.c typeface.c window.c)
  target_link_libraries(lcdemu_view PRIVATE PkgConfig::WINDOW)
else()
  target_sources(lcdemu_view PRIVATE no_window.c)
endif()
