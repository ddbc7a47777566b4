# What every host needs: the wiring that the user gives, and the wires to the display.
add_library(lcdemu_hosts STATIC pin_map.c wires.c wiring.c)
lcdemu_strict(lcdemu_hosts)
target_link_libraries(lcdemu_hosts PUBLIC lcdemu_client lcdemu_os)

if(UNIX)
  add_subdirectory(avr)
endif()
add_subdirectory(linux)
