# The readers of firmware files need nothing of simavr.
add_library(lcdemu_firmware STATIC
  firmware/elf_file.c firmware/firmware.c firmware/hex_file.c firmware/image.c)
lcdemu_strict(lcdemu_firmware)
target_link_libraries(lcdemu_firmware PUBLIC lcdemu_os)

# A program of its own, and optional, because libsimavr is GPL. That library's pkg-config file
# needs libelf's, which is often missing, so it is looked for directly.
find_path(SIMAVR_INCLUDE_DIR sim_avr.h PATH_SUFFIXES simavr)
find_library(SIMAVR_LIBRARY simavr)
if(NOT SIMAVR_INCLUDE_DIR OR NOT SIMAVR_LIBRARY)
  message(STATUS "libsimavr was not found, so lcdemu-avr is left out")
  return()
endif()

file(GLOB sources CONFIGURE_DEPENDS *.c)
add_executable(lcdemu-avr ${sources})
lcdemu_strict(lcdemu-avr)
target_include_directories(lcdemu-avr SYSTEM PRIVATE ${SIMAVR_INCLUDE_DIR})
target_link_libraries(lcdemu-avr PRIVATE lcdemu_firmware lcdemu_hosts ${SIMAVR_LIBRARY})
set_target_properties(lcdemu-avr PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
