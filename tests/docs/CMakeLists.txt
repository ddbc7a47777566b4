if(LCDEMU_PROGRAMS)
  lcdemu_python_test(docs docs_test.py)
endif()
