add_subdirectory(samples)
if(UNIX)
  add_subdirectory(bench)
endif()
add_subdirectory(examples)

# `cmake --build build --target manpage` rewrites the man page from the program's --help.
set(man ${CMAKE_CURRENT_SOURCE_DIR}/install)
add_custom_target(manpage COMMAND ${man}/manpage.py $<TARGET_FILE:lcdemu> > ${man}/lcdemu.1)
