target_sources(lcdemu_objects PRIVATE glass.c panel.c)
