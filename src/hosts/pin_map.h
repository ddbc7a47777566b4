/* Which of the host's lines is wired to which pin of the display ("data=PD,dc=PC0"), and to which
 * button ("up=5,a=6"). A line is a small number, whose meaning is the host's. */
#ifndef LCDEMU_HOSTS_PIN_MAP_H
#define LCDEMU_HOSTS_PIN_MAP_H

#include <lcdemu/inspect.h>

/* Not the display's: a rising edge on it names a frame. */
#define PIN_FRAME (UINT64_C(1) << 63)

/* What the display drives, and the host cannot. */
#define PINS_OUTPUT_ONLY (LCDEMU_PIN_SDO | LCDEMU_PIN_TE)

#define PINS_SERIAL (LCDEMU_PIN_SCK | LCDEMU_PIN_SDA)

/* Guess: a control line that floats rests at its idle level, and any other keeps its last. */
#define PINS_IDLE_HIGH                                                                             \
    (LCDEMU_PIN_RST | LCDEMU_PIN_CS | LCDEMU_PIN_WR | LCDEMU_PIN_RD | LCDEMU_PIN_VSYNC |           \
     LCDEMU_PIN_HSYNC | LCDEMU_PIN_ENABLE)

/* Lines as the user counts them: in one series, upwards or downwards. */
typedef struct line_span {
    int series;
    int first, last;
} line_span;

typedef struct short_name {
    char text[24];
} short_name;

/* How a host names its lines. */
typedef struct line_names {
    const void *context;
    bool (*find)(const void *context, const char *word, line_span *span, lcdemu_error *error);
    unsigned (*line)(const void *context, int series, int number);
    short_name (*name)(const void *context, unsigned line);
    bool has_numbers; /* so that 0 and 1 are lines, and no levels */
} line_names;

typedef struct connection {
    lcdemu_pins pin; /* one bit */
    unsigned line;
} connection;

typedef struct button {
    uint64_t key; /* one bit of lcdemu_input's keys */
    unsigned line;
    bool active_high;
} button;

typedef struct pin_map {
    line_names names;
    connection connections[64];
    size_t count;
    lcdemu_pins named;           /* connected or tied */
    lcdemu_pins tied, tied_high; /* "cs=low", "rd=high" */
    button buttons[64];
    size_t button_count;
} pin_map;

/* Checks the map against what the display has, and needs. */
bool pin_map_parse(pin_map *map, const line_names *names, const char *text,
                   const lcdemu_info *display, lcdemu_error *error);
bool pin_map_add_buttons(pin_map *map, const char *text, lcdemu_error *error);

/* NULL if the pin is on no line. */
const connection *pin_map_find(const pin_map *map, lcdemu_pins pin);

/* The pins that a line leads to. */
lcdemu_pins pin_map_pins(const pin_map *map, unsigned line);

/* Whether one of the `keys` presses a button on the line; several keys may share one. */
bool pin_map_is_pressed(const pin_map *map, unsigned line, uint64_t keys);

/* "dc", "data line 3": the name of the lowest of the pins. */
short_name pin_label(lcdemu_pins pins);

/* Reads a whole word of digits. Returns -1 for anything else, or for more than `most`. */
int line_number(const char *word, int most);

#endif
