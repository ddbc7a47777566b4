if(LCDEMU_PROGRAMS)
  lcdemu_python_test(samples samples_test.py)
  add_test(NAME sample_goldens COMMAND lcdemu test ${PROJECT_SOURCE_DIR}/traces/suite.json)
endif()
