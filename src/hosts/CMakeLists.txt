if(UNIX)
  add_subdirectory(avr)
endif()
