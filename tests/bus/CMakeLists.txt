add_library(test_host STATIC host.c)
target_link_libraries(test_host PUBLIC test_main)

lcdemu_c_test(limits SOURCES limits_test.c ac_tables.c LIBRARIES test_host)
lcdemu_c_test(parallel SOURCES parallel_test.c LIBRARIES test_host)
lcdemu_c_test(spi SOURCES spi_test.c LIBRARIES test_host)
lcdemu_c_test(i2c SOURCES i2c_test.c LIBRARIES test_host)
lcdemu_c_test(frame_pulse SOURCES frame_pulse_test.c)
lcdemu_c_test(leniency SOURCES leniency_test.c)
