/* What the product shows. */
#ifndef SCREENS_H
#define SCREENS_H

#include <stdint.h>

void show_colours(void);
void show_battery(uint8_t percent);

#endif
