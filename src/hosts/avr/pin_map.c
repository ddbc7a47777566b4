#include "hosts/avr/pin_map.h"

#include "base/text.h"
#include "trace/names.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

/* Pins of one port from `first` to `last`, upwards or downwards. */
typedef struct span {
    char port;
    int first, last;
} span;

/* "PD", "PORTD" or "PD3". Returns the end, or NULL. */
static const char *scan_port(const char *text, span *s)
{
    size_t prefix = strncasecmp(text, "PORT", 4) == 0 ? 4 : toupper((unsigned char)*text) == 'P';
    if (!prefix || !isalpha((unsigned char)text[prefix])) {
        return NULL;
    }
    *s = (span){(char)toupper((unsigned char)text[prefix]), 0, 7};
    text += prefix + 1;
    if (*text >= '0' && *text <= '7') {
        s->first = s->last = *text++ - '0';
    }
    return text;
}

/* The same, or "PD2..PD7". */
static const char *scan_span(const char *text, span *s)
{
    span end;
    text = scan_port(text, s);
    if (!text || strncmp(text, "..", 2) != 0) {
        return text;
    }
    text = scan_port(text + 2, &end);
    if (!text || end.port != s->port) {
        return NULL;
    }
    s->last = end.last;
    return text;
}

static bool connect(pin_map *map, connection c, lcdemu_error *error)
{
    for (const connection *old = map->connections; old < map->connections + map->count; old++) {
        bool one_data_line = (old->pin | c.pin) == (LCDEMU_PIN_SDA | LCDEMU_PIN_SDO);
        if (old->port == c.port && old->bit == c.bit && !one_data_line) {
            return fail(error, "P%c%d is used twice", c.port, c.bit);
        }
    }
    map->connections[map->count++] = c;
    return true;
}

/* Gives the lines in `pins` their port pins, the lowest first. */
static bool parse_spans(pin_map *map, const char *name, lcdemu_pins pins, const char *value,
                        lcdemu_error *error)
{
    int needed = __builtin_popcountll(pins);
    int given = 0;
    for (const char *text = value;; text++) {
        span s;
        text = scan_span(text, &s);
        if (!text || (*text && *text != '+')) {
            return fail(error, "'%s' is not like PC0, PD or PB0..PB1+PD2..PD7", value);
        }
        int step = s.last < s.first ? -1 : 1;
        for (int bit = s.first; bit != s.last + step; bit += step, given++, pins &= pins - 1) {
            if (pins && !connect(map, (connection){pins & -pins, s.port, (uint8_t)bit}, error)) {
                return false;
            }
        }
        if (!*text) {
            return given == needed || fail(error, "%s needs %d pin%s, but '%s' names %d", name,
                                           needed, needed == 1 ? "" : "s", value, given);
        }
    }
}

/* 0 on failure. Any serial chip's answers can be led to a pin of their own. */
static lcdemu_pins find_pins(const char *name, const lcdemu_info *display, lcdemu_error *error)
{
    if (text_same(name, "frame")) {
        return PIN_FRAME;
    }
    const pin_name *pin = pin_name_find(name, error);
    lcdemu_pins present = display->pins | (display->pins & LCDEMU_PIN_SDA ? LCDEMU_PIN_SDO : 0);
    if (pin && !(pin->mask & present)) {
        fail(error, "the %s has no pin %s on %s", display->chip, pin->name, display->bus);
    }
    return pin ? pin->mask & present : 0;
}

static bool parse_item(pin_map *map, char *name, const lcdemu_info *display, lcdemu_error *error)
{
    char *value = strchr(name, '=');
    if (!value) {
        return fail(error, "'%s' is not like dc=PC0", name);
    }
    *value++ = '\0';
    lcdemu_pins pins = find_pins(name, display, error);
    if (!pins || map->named & pins) {
        return pins && fail(error, "%s is named twice", name);
    }
    map->named |= pins;
    if ((strcmp(value, "0") == 0 || strcmp(value, "1") == 0) &&
        !(pins & (PINS_OUTPUT_ONLY | PIN_FRAME))) {
        map->tied |= pins;
        map->tied_high |= value[0] == '1' ? pins : 0;
        return true;
    }
    return parse_spans(map, name, pins, value, error);
}

/* A serial bus's clock and data may come from the SPI or TWI unit, but then both do. */
static bool check_complete(const pin_map *map, const lcdemu_info *display, lcdemu_error *error)
{
    lcdemu_pins serial = LCDEMU_PIN_SCK | LCDEMU_PIN_SDA;
    lcdemu_pins needed = LCDEMU_PINS_DATA | LCDEMU_PIN_DC | LCDEMU_PIN_WR | LCDEMU_PIN_E |
                         (map->named & serial ? serial : 0);
    char missing[64] = "";
    for (size_t i = 0; pin_name_at(i); i++) {
        if (pin_name_at(i)->mask & needed & display->pins & ~map->named) {
            text_list(missing, sizeof missing, pin_name_at(i)->name);
        }
    }
    return !missing[0] || fail(error, "bus %s also needs: %s", display->bus, missing);
}

bool pin_map_parse(pin_map *map, const char *text, const lcdemu_info *display, lcdemu_error *error)
{
    char copy[512];
    char *rest = NULL;
    *map = (pin_map){0};
    if (snprintf(copy, sizeof copy, "%s", text) >= (int)sizeof copy) {
        return fail(error, "the map is longer than %zu characters", sizeof copy - 1);
    }
    for (char *item = strtok_r(copy, ", ", &rest); item; item = strtok_r(NULL, ", ", &rest)) {
        if (!parse_item(map, item, display, error)) {
            return false;
        }
    }
    return check_complete(map, display, error);
}

const connection *pin_map_find(const pin_map *map, lcdemu_pins pin)
{
    for (size_t i = 0; i < map->count; i++) {
        if (map->connections[i].pin == pin) {
            return &map->connections[i];
        }
    }
    return NULL;
}
