pkg_check_modules(LIBZIP REQUIRED IMPORTED_TARGET libzip)

add_library(lcdemu_capture STATIC
  archive.c archive_repair.c bus_choice.c capture.c channels.c csv.c csv_levels.c csv_time.c
  detect.c dsview.c pin_guess.c pin_option.c progress.c recording.c sample_period.c sigrok.c
  table.c table_rows.c table_values.c text_input.c transcript.c vcd.c vcd_header.c wiring.c
  word_list.c formats/vcd_writer.c)
lcdemu_strict(lcdemu_capture)
target_link_libraries(lcdemu_capture PUBLIC lcdemu_os PRIVATE PkgConfig::LIBZIP m)
