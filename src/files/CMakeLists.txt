find_package(PNG REQUIRED)
find_package(ZLIB REQUIRED)

add_library(lcdemu_files STATIC
  animation_file.c canvas.c chart.c font.c input_file.c json.c output_file.c picture_file.c
  picture_reader.c spool.c utf8.c vcd_file.c)
lcdemu_strict(lcdemu_files)
target_link_libraries(lcdemu_files PUBLIC lcdemu_static PkgConfig::CJSON PRIVATE PNG::PNG ZLIB::ZLIB m)
