target_sources(lcdemu_objects PRIVATE bus_type.c chip.c commands.c dcs.c dcs_read.c dcs_scan.c
               diagnostics.c drive.c indexed.c
               pixels.c ram.c registers.c scan.c settings.c)
