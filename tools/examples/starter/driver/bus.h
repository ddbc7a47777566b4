/* All that the driver needs from the hardware. Each way to run it has one file with these. */
#ifndef BUS_H
#define BUS_H

#include <stdint.h>

void bus_reset(uint16_t milliseconds); /* holds the reset pin low */
void bus_delay(uint16_t milliseconds);
void bus_command(uint8_t code); /* D/C low */
void bus_data(uint8_t value);   /* D/C high */

#endif
