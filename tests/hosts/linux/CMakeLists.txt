foreach(name buses gpio libraries processes)
  lcdemu_python_test(linux_${name} ${name}_test.py)
endforeach()
set_property(TEST linux_processes APPEND PROPERTY ENVIRONMENT
             CMAKE=${CMAKE_COMMAND} CC=${CMAKE_C_COMPILER} BINDIR=${CMAKE_INSTALL_BINDIR})
