# Apart from the library: a client needs nothing of the emulator.
add_library(lcdemu_client STATIC client.c)
lcdemu_strict(lcdemu_client)
target_include_directories(lcdemu_client PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
add_library(lcdemu::client ALIAS lcdemu_client)
if(WIN32)
  target_link_libraries(lcdemu_client PRIVATE ws2_32)
endif()
