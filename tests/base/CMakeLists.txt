lcdemu_c_test(base SOURCES base_test.c)
