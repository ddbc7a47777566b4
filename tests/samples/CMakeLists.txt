if(LCDEMU_PROGRAMS)
  lcdemu_python_test(samples samples_test.py)
endif()
