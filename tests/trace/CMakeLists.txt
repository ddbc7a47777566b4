lcdemu_c_test(trace_text SOURCES text_test.c transcribe.c)
lcdemu_c_test(trace_binary SOURCES binary_test.c transcribe.c)
lcdemu_c_test(trace_player SOURCES player_test.c)
lcdemu_c_test(trace_slicer SOURCES slicer_test.c)
