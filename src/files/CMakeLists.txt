find_package(PNG REQUIRED)
find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)

add_library(lcdemu_files STATIC
  animation_file.c canvas.c chart.c font.c input_file.c json.c output_file.c picture_file.c
  picture_reader.c read_ahead.c spool.c utf8.c vcd_file.c)
lcdemu_strict(lcdemu_files)
set_source_files_properties(read_ahead.c PROPERTIES COMPILE_DEFINITIONS _GNU_SOURCE) # CPU_COUNT
target_link_libraries(lcdemu_files PUBLIC lcdemu_static PkgConfig::CJSON
                      PRIVATE PNG::PNG ZLIB::ZLIB Threads::Threads m)
