find_package(PNG REQUIRED)
find_package(ZLIB REQUIRED)

add_library(lcdemu_image STATIC
  animation_file.c canvas.c chart.c font.c picture_file.c picture_reader.c)
lcdemu_strict(lcdemu_image)
target_link_libraries(lcdemu_image PUBLIC lcdemu_os PRIVATE PNG::PNG ZLIB::ZLIB m)
