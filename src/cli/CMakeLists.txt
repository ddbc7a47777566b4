file(GLOB sources CONFIGURE_DEPENDS *.c)
list(FILTER sources EXCLUDE REGEX "/main\\.c$")
add_library(lcdemu_cli STATIC ${sources})
lcdemu_strict(lcdemu_cli)
target_link_libraries(lcdemu_cli PUBLIC lcdemu_compare lcdemu_playback lcdemu_view lcdemu_serve
                      lcdemu_linux)

add_executable(lcdemu main.c)
lcdemu_strict(lcdemu)
target_link_libraries(lcdemu PRIVATE lcdemu_cli)
set_target_properties(lcdemu PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# Where `run` finds what src/hosts installs, from the program's own folder.
file(RELATIVE_PATH hosts ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR}/lcdemu)
set_source_files_properties(run_hosts.c PROPERTIES COMPILE_DEFINITIONS INSTALLED_HOSTS="${hosts}")
