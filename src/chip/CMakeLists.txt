target_sources(lcdemu_objects PRIVATE bus_type.c chip.c diagnostics.c drive.c pixels.c ram.c
               registers.c scan.c settings.c)
