add_subdirectory(avr)
