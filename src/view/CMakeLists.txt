file(GLOB sources CONFIGURE_DEPENDS *.c)
add_library(lcdemu_view STATIC ${sources})
lcdemu_strict(lcdemu_view)
target_link_libraries(lcdemu_view PUBLIC lcdemu_debugger lcdemu_image PRIVATE m)

if(LCDEMU_WINDOW)
  add_subdirectory(sdl)
endif()

# Both are from the program's folder.
cmake_path(ABSOLUTE_PATH LCDEMU_DATADIR BASE_DIRECTORY ${CMAKE_INSTALL_PREFIX} OUTPUT_VARIABLE data)
file(RELATIVE_PATH installed ${CMAKE_INSTALL_FULL_BINDIR} ${data}/traces)
file(RELATIVE_PATH in_source ${PROJECT_BINARY_DIR} ${PROJECT_SOURCE_DIR}/traces)
set_source_files_properties(samples.c PROPERTIES COMPILE_DEFINITIONS
                            "SAMPLES_INSTALLED=\"${installed}\";SAMPLES_IN_SOURCE=\"${in_source}\"")
