target_sources(lcdemu_objects PRIVATE text.c units.c utf8.c)
