find_package(PNG REQUIRED)

add_library(lcdemu_files STATIC
  canvas.c chart.c font.c input_file.c json.c output_file.c picture_file.c picture_reader.c
  spool.c utf8.c vcd_file.c)
lcdemu_strict(lcdemu_files)
target_link_libraries(lcdemu_files PUBLIC lcdemu_static PkgConfig::CJSON PRIVATE PNG::PNG m)
