if(LCDEMU_PROGRAMS)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.py)
  foreach(file IN LISTS files)
    string(REGEX REPLACE "^(.*/)?(.*)_test\\.py$" "capture_\\2" name ${file})
    lcdemu_python_test(${name} ${file})
    set_property(TEST ${name} APPEND PROPERTY ENVIRONMENT
                 "PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/support:${CMAKE_CURRENT_SOURCE_DIR}")
  endforeach()
endif()
