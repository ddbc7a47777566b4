# Each NAME_test.c here is a program of its own.
file(GLOB sources CONFIGURE_DEPENDS *_test.c)
foreach(source IN LISTS sources)
  string(REGEX MATCH "([^/]+)_test\\.c$" _ ${source})
  lcdemu_c_test(${CMAKE_MATCH_1} SOURCES ${source})
endforeach()
