lcdemu_c_test(display SOURCES display_test.c)
lcdemu_c_test(panel SOURCES panel_test.c)
lcdemu_c_test(fit SOURCES fit_test.c)
