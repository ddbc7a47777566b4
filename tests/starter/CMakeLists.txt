# Programs built outside know nothing of the sanitizers, so they cannot link such a build.
if(LCDEMU_PROGRAMS AND NOT LCDEMU_SANITIZE)
  lcdemu_python_test(starter starter_test.py)
endif()
