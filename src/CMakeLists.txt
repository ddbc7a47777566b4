# Each folder of the library adds its sources to lcdemu_objects.
add_library(lcdemu_objects OBJECT)
lcdemu_strict(lcdemu_objects)
target_compile_definitions(lcdemu_objects PRIVATE LCDEMU_VERSION="${PROJECT_VERSION}")
target_link_libraries(lcdemu_objects PRIVATE cJSON::cJSON)

# The project's own programs and tests link this one, in which src/base and the rest stay visible.
add_library(lcdemu_static STATIC $<TARGET_OBJECTS:lcdemu_objects>)
target_include_directories(lcdemu_static PUBLIC ${PROJECT_SOURCE_DIR}/include)
target_link_libraries(lcdemu_static PRIVATE cJSON::cJSON m)
set_target_properties(lcdemu_static PROPERTIES OUTPUT_NAME lcdemu_internal LINKER_LANGUAGE C)

include(${PROJECT_SOURCE_DIR}/cmake/Libraries.cmake)

add_subdirectory(base)
add_subdirectory(chip)
add_subdirectory(bus)
add_subdirectory(panel)
add_subdirectory(causes)
add_subdirectory(display)
add_subdirectory(trace)
add_subdirectory(client)

# What only the programs use, as static libraries that tests and fuzzers link too.
if(LCDEMU_PROGRAMS)
  add_subdirectory(os)
  add_subdirectory(image)
  add_subdirectory(capture)
  add_subdirectory(playback)
  add_subdirectory(serve)
  add_subdirectory(debugger)
  add_subdirectory(view)
  add_subdirectory(compare)
  add_subdirectory(hosts)
  add_subdirectory(cli)
endif()
