find_package(Threads REQUIRED)

add_library(lcdemu_os STATIC input_file.c output_file.c read_ahead.c spool.c)
lcdemu_strict(lcdemu_os)
set_source_files_properties(read_ahead.c PROPERTIES COMPILE_DEFINITIONS _GNU_SOURCE) # CPU_COUNT
target_link_libraries(lcdemu_os PUBLIC lcdemu_static PRIVATE Threads::Threads)
