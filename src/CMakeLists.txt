pkg_check_modules(CJSON REQUIRED IMPORTED_TARGET GLOBAL libcjson)

# Each folder of the library adds its sources to lcdemu_objects.
add_library(lcdemu_objects OBJECT)
lcdemu_strict(lcdemu_objects)
target_compile_definitions(lcdemu_objects PRIVATE LCDEMU_VERSION="${PROJECT_VERSION}")
target_link_libraries(lcdemu_objects PRIVATE PkgConfig::CJSON)

add_library(lcdemu_static STATIC $<TARGET_OBJECTS:lcdemu_objects>)
target_include_directories(lcdemu_static PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_link_libraries(lcdemu_static PRIVATE PkgConfig::CJSON m)
set_target_properties(lcdemu_static PROPERTIES OUTPUT_NAME lcdemu LINKER_LANGUAGE C)
add_library(lcdemu::lcdemu ALIAS lcdemu_static)

add_subdirectory(base)
add_subdirectory(chip)
add_subdirectory(bus)
add_subdirectory(panel)
add_subdirectory(display)
add_subdirectory(trace)
add_subdirectory(client)

# What only the programs use, as static libraries that tests and fuzzers link too.
if(LCDEMU_PROGRAMS)
  add_subdirectory(files)
  add_subdirectory(capture)
  add_subdirectory(playback)
  add_subdirectory(link)
  add_subdirectory(view)
  add_subdirectory(check)
  add_subdirectory(cli)
endif()
