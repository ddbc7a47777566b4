find_package(Threads REQUIRED)

# Each header has one side under posix/ and one under windows/; the C files here serve both.
if(WIN32)
  file(GLOB sources CONFIGURE_DEPENDS *.c windows/*.c)
else()
  file(GLOB sources CONFIGURE_DEPENDS *.c posix/*.c)
endif()
add_library(lcdemu_os STATIC ${sources})
lcdemu_strict(lcdemu_os)
target_link_libraries(lcdemu_os PUBLIC lcdemu_static PRIVATE Threads::Threads)
if(WIN32)
  target_link_libraries(lcdemu_os PRIVATE shell32 ws2_32)
endif()
