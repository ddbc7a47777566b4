/* Which port pin is wired to which of the display's: "data=PD,dc=PC0,wr=PC1". */
#ifndef LCDEMU_HOSTS_AVR_PIN_MAP_H
#define LCDEMU_HOSTS_AVR_PIN_MAP_H

#include <lcdemu/inspect.h>

/* Not the display's: a rising edge on it names a frame. */
#define PIN_FRAME (UINT64_C(1) << 63)

/* What the display drives, and the host cannot. */
#define PINS_OUTPUT_ONLY (LCDEMU_PIN_SDO | LCDEMU_PIN_TE)

typedef struct connection {
    lcdemu_pins pin; /* one bit */
    char port;       /* 'A' and up */
    uint8_t bit;
} connection;

typedef struct pin_map {
    connection connections[64];
    size_t count;
    lcdemu_pins named;           /* connected or tied */
    lcdemu_pins tied, tied_high; /* "cs=0", "rd=1" */
} pin_map;

/* Checks the map against what the display has, and needs. */
bool pin_map_parse(pin_map *map, const char *text, const lcdemu_info *display, lcdemu_error *error);

/* NULL if the pin is on no port. */
const connection *pin_map_find(const pin_map *map, lcdemu_pins pin);

#endif
