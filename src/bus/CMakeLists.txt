target_sources(lcdemu_objects PRIVATE bus.c framing.c i2c.c limits.c parallel.c rgb.c spi.c
               transfers.c waveform.c)
