if(LCDEMU_PROGRAMS)
  lcdemu_c_test(image_canvas SOURCES canvas_test.c LIBRARIES lcdemu_image)
endif()
