if(LCDEMU_PROGRAMS)
  lcdemu_python_test(formats formats_test.py)
endif()
