if(LCDEMU_PROGRAMS)
  lcdemu_python_test(docs docs_test.py)
endif()

# Programs built outside know nothing of the sanitizers, so they cannot link such a build.
if(LCDEMU_PROGRAMS AND LCDEMU_WINDOW AND TARGET lcdemu-preload AND NOT LCDEMU_SANITIZE)
  lcdemu_python_test(docs_examples examples_test.py)
  lcdemu_python_test(docs_tutorial tutorial_test.py)
endif()
