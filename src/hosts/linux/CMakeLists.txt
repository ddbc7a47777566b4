if(NOT CMAKE_SYSTEM_NAME STREQUAL Linux)
  add_library(lcdemu_linux STATIC no_board.c)
  lcdemu_strict(lcdemu_linux)
  target_link_libraries(lcdemu_linux PUBLIC lcdemu_hosts)
  return()
endif()

add_library(lcdemu_linux STATIC
  board.c devices.c gpio.c gpio_calls.c gpio_v1.c header.c i2cdev.c program.c review.c
  spi_controller.c spidev.c)
lcdemu_strict(lcdemu_linux)
target_compile_definitions(lcdemu_linux PRIVATE _GNU_SOURCE)
target_link_libraries(lcdemu_linux PUBLIC lcdemu_hosts)

# What goes into the user's program: it needs only libc, and no sanitizer's runtime.
set(folder ${PROJECT_BINARY_DIR}/hosts)
add_library(lcdemu-preload MODULE
  preload/caller.c preload/file_hooks.c preload/ioctls.c preload/path_hooks.c preload/paths.c)
lcdemu_strict(lcdemu-preload)
target_compile_definitions(lcdemu-preload PRIVATE _GNU_SOURCE)
target_compile_options(lcdemu-preload PRIVATE -fno-sanitize=all)
target_link_options(lcdemu-preload PRIVATE -fno-sanitize=all)
target_link_libraries(lcdemu-preload PRIVATE ${CMAKE_DL_LIBS})
set_target_properties(lcdemu-preload PROPERTIES PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${folder})
add_dependencies(lcdemu_linux lcdemu-preload)

set(modules python/RPi/__init__.py python/RPi/GPIO.py)
foreach(module IN LISTS modules)
  configure_file(${module} ${folder}/${module} COPYONLY)
endforeach()
if(PROJECT_IS_TOP_LEVEL)
  install(TARGETS lcdemu-preload DESTINATION ${CMAKE_INSTALL_LIBDIR}/lcdemu)
  install(FILES ${modules} DESTINATION ${CMAKE_INSTALL_LIBDIR}/lcdemu/python/RPi)
endif()
