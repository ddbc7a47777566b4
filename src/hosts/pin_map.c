#include "hosts/pin_map.h"

#include "base/bits.h"
#include "base/keys.h"
#include "base/pin_names.h"
#include "base/text.h"

#include <stdio.h>
#include <string.h>

enum { LONGEST_TEXT = 511 };

/* ---- Words ---- */

/* Ends the text at the first `mark`, and returns what follows; NULL if there is no mark. */
static char *split(char *text, const char *mark)
{
    char *found = strstr(text, mark);
    if (found) {
        *found = '\0';
    }
    return found ? found + strlen(mark) : NULL;
}

typedef bool item_parser(pin_map *map, const char *name, char *value, const void *context,
                         lcdemu_error *error);

static bool parse_items(pin_map *map, const char *text, item_parser *parse, const void *context,
                        lcdemu_error *error)
{
    while (*(text += strspn(text, ", "))) {
        char item[LONGEST_TEXT + 1];
        size_t length = strcspn(text, ", ");
        if (length > LONGEST_TEXT) {
            return fail(error, "an item is longer than %d characters", LONGEST_TEXT);
        }
        snprintf(item, sizeof item, "%.*s", (int)length, text);
        text += length;
        char *value = split(item, "=");
        if (!value) {
            return fail(error, "'%.40s' is not like NAME=PIN", item);
        }
        if (!parse(map, item, value, context, error)) {
            return false;
        }
    }
    return true;
}

int line_number(const char *word, int most)
{
    int number = *word ? 0 : -1;
    for (; *word && number >= 0; word++) {
        number = number * 10 + (*word - '0');
        number = *word >= '0' && *word <= '9' && number <= most ? number : -1;
    }
    return number;
}

/* One name, or a range like "PD2..PD7". */
static bool parse_span(const line_names *names, char *text, line_span *span, lcdemu_error *error)
{
    const char *last = split(text, "..");
    if (!names->find(names->context, text, span, error)) {
        return false;
    }
    line_span end = *span;
    if (last && !names->find(names->context, last, &end, error)) {
        return false;
    }
    span->last = end.last;
    return end.series == span->series ||
           fail(error, "%s..%s is no range; join two ranges with '+'", text, last);
}

static bool fail_on_reuse(const pin_map *map, unsigned line, lcdemu_error *error)
{
    return fail(error, "%s is used twice", map->names.name(map->names.context, line).text);
}

/* ---- The display's pins ---- */

static bool add_connection(pin_map *map, connection c, lcdemu_error *error)
{
    lcdemu_pins others = pin_map_pins(map, c.line);
    if (others && (others | c.pin) != (LCDEMU_PIN_SDA | LCDEMU_PIN_SDO)) {
        return fail_on_reuse(map, c.line, error);
    }
    map->connections[map->count++] = c;
    return true;
}

/* Gives each of the `pins` its line, the lowest first. */
static bool parse_lines(pin_map *map, const char *name, lcdemu_pins pins, char *value,
                        lcdemu_error *error)
{
    unsigned needed = count_bits(pins);
    unsigned given = 0;
    for (char *rest = NULL; value; value = rest) {
        line_span s;
        rest = split(value, "+");
        if (!parse_span(&map->names, value, &s, error)) {
            return false;
        }
        int step = s.last < s.first ? -1 : 1;
        for (int n = s.first; n != s.last + step; n += step, given++, pins &= pins - 1) {
            connection c = {pins & (0 - pins), map->names.line(map->names.context, s.series, n)};
            if (pins && !add_connection(map, c, error)) {
                return false;
            }
        }
    }
    return given == needed || fail(error, "%s needs %u pin%s, but is given %u", name, needed,
                                   needed == 1 ? "" : "s", given);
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

static bool is_level(const pin_map *map, const char *value, const char *word, const char *digit)
{
    return text_same(value, word) || (!map->names.has_numbers && strcmp(value, digit) == 0);
}

static bool parse_pin(pin_map *map, const char *name, char *value, const void *display,
                      lcdemu_error *error)
{
    lcdemu_pins pins = find_pins(name, display, error);
    if (!pins || map->named & pins) {
        return pins && fail(error, "%s is named twice", name);
    }
    map->named |= pins;
    bool high = is_level(map, value, "high", "1");
    if ((high || is_level(map, value, "low", "0")) && !(pins & (PINS_OUTPUT_ONLY | PIN_FRAME))) {
        map->tied |= pins;
        map->tied_high |= high ? pins : 0;
        return true;
    }
    return parse_lines(map, name, pins, value, error);
}

/* A serial bus's clock and data may come from the host's own unit, but then both do. */
static bool check_complete(const pin_map *map, const lcdemu_info *display, lcdemu_error *error)
{
    lcdemu_pins needed = LCDEMU_PINS_DATA | LCDEMU_PIN_DC | LCDEMU_PIN_WR | LCDEMU_PIN_E |
                         (map->named & PINS_SERIAL ? PINS_SERIAL : 0);
    char missing[64] = "";
    for (size_t i = 0; pin_name_at(i); i++) {
        if (pin_name_at(i)->mask & needed & display->pins & ~map->named) {
            text_list(missing, sizeof missing, pin_name_at(i)->name);
        }
    }
    return !missing[0] || fail(error, "bus %s also needs: %s", display->bus, missing);
}

bool pin_map_parse(pin_map *map, const line_names *names, const char *text,
                   const lcdemu_info *display, lcdemu_error *error)
{
    *map = (pin_map){.names = *names};
    return parse_items(map, text, parse_pin, display, error) && check_complete(map, display, error);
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

lcdemu_pins pin_map_pins(const pin_map *map, unsigned line)
{
    lcdemu_pins pins = 0;
    for (size_t i = 0; i < map->count; i++) {
        pins |= map->connections[i].line == line ? map->connections[i].pin : 0;
    }
    return pins;
}

short_name pin_label(lcdemu_pins pins)
{
    short_name label = {"frame"};
    for (size_t i = 0; pin_name_at(i); i++) {
        lcdemu_pins mask = pin_name_at(i)->mask;
        if (mask & pins & (0 - pins)) {
            snprintf(label.text, sizeof label.text, count_bits(mask) > 1 ? "%s line %u" : "%s",
                     pin_name_at(i)->name, lowest_bit(pins) - lowest_bit(mask));
        }
    }
    return label;
}

/* ---- Buttons ---- */

static bool parse_button(pin_map *map, const char *name, char *value, const void *context,
                         lcdemu_error *error)
{
    (void)context;
    const char *level = split(value, ":");
    int key = key_find(name, error);
    line_span s;
    if (key < 0 || !map->names.find(map->names.context, value, &s, error)) {
        return false;
    }
    if (s.first != s.last || (level && !text_same(level, "high") && !text_same(level, "low"))) {
        return fail(error, "%s takes one pin, and may add :high or :low", name);
    }
    button b = {UINT64_C(1) << key, map->names.line(map->names.context, s.series, s.first),
                level && text_same(level, "high")};
    if (pin_map_pins(map, b.line)) {
        return fail_on_reuse(map, b.line, error);
    }
    if (map->button_count == COUNT_OF(map->buttons)) {
        return fail(error, "there are more than %zu buttons", COUNT_OF(map->buttons));
    }
    map->buttons[map->button_count++] = b;
    return true;
}

bool pin_map_add_buttons(pin_map *map, const char *text, lcdemu_error *error)
{
    return parse_items(map, text, parse_button, NULL, error);
}

bool pin_map_is_pressed(const pin_map *map, unsigned line, uint64_t keys)
{
    bool pressed = false;
    for (size_t i = 0; i < map->button_count; i++) {
        pressed |= map->buttons[i].line == line && map->buttons[i].key & keys;
    }
    return pressed;
}
