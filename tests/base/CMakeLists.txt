lcdemu_c_test(base SOURCES base_test.c)
lcdemu_c_test(bits SOURCES bits_test.c)
lcdemu_c_test(bits_plain SOURCES bits_test.c)
target_compile_definitions(test_bits_plain PRIVATE LCDEMU_PLAIN_C)
