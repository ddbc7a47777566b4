if(LCDEMU_PROGRAMS)
  lcdemu_c_test(files_canvas SOURCES canvas_test.c LIBRARIES lcdemu_files)
endif()
