find_package(Threads REQUIRED)

# Each header has one side under posix/ and one under windows/; the C files here serve both.
if(WIN32)
  file(GLOB sources CONFIGURE_DEPENDS *.c windows/*.c)
else()
  file(GLOB sources CONFIGURE_DEPENDS *.c posix/*.c)
endif()
add_library(lcdemu_os STATIC ${sources})
lcdemu_strict(lcdemu_os)
set_source_files_properties(read_ahead.c PROPERTIES COMPILE_DEFINITIONS _GNU_SOURCE) # CPU_COUNT
target_link_libraries(lcdemu_os PUBLIC lcdemu_static PRIVATE Threads::Threads)
