add_library(lcdemu_playback STATIC diagnostics.c inputs.c json_output.c panel_file.c
            playback.c trace_source.c)
lcdemu_strict(lcdemu_playback)
target_link_libraries(lcdemu_playback PUBLIC lcdemu_capture PkgConfig::CJSON)
