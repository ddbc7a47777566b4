if(LCDEMU_PROGRAMS)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.py)
  foreach(file IN LISTS files)
    string(REGEX REPLACE "^(.*/)?(.*)_test\\.py$" "capture_\\2" name ${file})
    lcdemu_python_test(${name} ${file})
    set_tests_properties(${name} PROPERTIES
      ENVIRONMENT_MODIFICATION PYTHONPATH=path_list_append:${CMAKE_CURRENT_SOURCE_DIR})
  endforeach()
endif()
