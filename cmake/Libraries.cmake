# The libraries that users link: lcdemu::lcdemu (shared) and lcdemu::static. Both export only the
# public API.
add_library(lcdemu_shared SHARED $<TARGET_OBJECTS:lcdemu_objects>)
set_target_properties(lcdemu_shared PROPERTIES EXPORT_NAME lcdemu VERSION ${PROJECT_VERSION}
                      SOVERSION 0)

# A DLL ignores visibility, so it gets a list of what the headers mark.
if(WIN32)
  file(GLOB headers ${PROJECT_SOURCE_DIR}/include/lcdemu/*.h)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${headers})
  set(exports "")
  foreach(header IN LISTS headers)
    file(READ ${header} text)
    string(REGEX MATCHALL "LCDEMU_API [^(;#]*[ *\n]lcdemu_[a-z_0-9]+\\(" declarations "${text}")
    list(TRANSFORM declarations REPLACE ".*[ *\n](lcdemu_[a-z_0-9]+)\\($" "\\1\n")
    string(APPEND exports ${declarations})
  endforeach()
  file(CONFIGURE OUTPUT lcdemu.def CONTENT "EXPORTS\n${exports}")
  target_sources(lcdemu_shared PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/lcdemu.def)
  target_link_options(lcdemu_shared PRIVATE $<$<BOOL:${MINGW}>:-static-libgcc>)
endif()

# An archive ignores visibility, so the objects are first joined and their hidden symbols made local.
if(CMAKE_EXECUTABLE_FORMAT STREQUAL ELF AND CMAKE_OBJCOPY AND NOT LCDEMU_FUZZ)
  add_custom_command(
    OUTPUT lcdemu_public.o
    COMMAND ${CMAKE_LINKER} -r $<TARGET_OBJECTS:lcdemu_objects> -o lcdemu_public.o
    COMMAND ${CMAKE_OBJCOPY} --localize-hidden lcdemu_public.o
    DEPENDS lcdemu_objects $<TARGET_OBJECTS:lcdemu_objects>
    COMMAND_EXPAND_LISTS VERBATIM)
  add_library(lcdemu_archive STATIC ${CMAKE_CURRENT_BINARY_DIR}/lcdemu_public.o)
else()
  add_library(lcdemu_archive STATIC $<TARGET_OBJECTS:lcdemu_objects>)
endif()
set_target_properties(lcdemu_archive PROPERTIES EXPORT_NAME static)

foreach(target lcdemu_shared lcdemu_archive)
  set_target_properties(${target} PROPERTIES OUTPUT_NAME lcdemu LINKER_LANGUAGE C)
  target_include_directories(${target} INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
                             $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  target_link_libraries(${target} PRIVATE $<BUILD_INTERFACE:cJSON::cJSON>
                        $<INSTALL_INTERFACE:cjson> $<$<NOT:$<C_COMPILER_ID:MSVC>>:m>)
endforeach()
if(MSVC) # lcdemu.lib belongs to the DLL
  set_target_properties(lcdemu_archive PROPERTIES OUTPUT_NAME lcdemu-static)
endif()
add_library(lcdemu::lcdemu ALIAS lcdemu_shared)
add_library(lcdemu::static ALIAS lcdemu_archive)
