lcdemu_c_test(miscounts SOURCES miscounts_test.c)
if(LCDEMU_PROGRAMS)
  lcdemu_python_test(causes_spoiled spoiled_test.py)
endif()
