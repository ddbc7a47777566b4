#include "hosts/linux/header.h"

#include "base/text.h"

#include <stdio.h>

/* So much of the time before the first use is played; more would only hold a window back. */
#define LONGEST_LEAD_IN (100 * LCDEMU_MS)

#define MOST_BUS_TIME_AHEAD (20 * LCDEMU_MS)

/* "24" or "GPIO24". */
static bool find(const void *context, const char *word, line_span *span, lcdemu_error *error)
{
    (void)context;
    int line =
        line_number(word + (text_starts(word, "GPIO") ? sizeof "GPIO" - 1 : 0), MOST_LINES - 1);
    *span = (line_span){0, line, line};
    return line >= 0 || fail(error, "'%.40s' is no GPIO line; those are numbers from 0 to %d", word,
                             MOST_LINES - 1);
}

static unsigned line_of(const void *context, int series, int number)
{
    (void)context, (void)series;
    return (unsigned)number;
}

static short_name name_of(const void *context, unsigned line)
{
    (void)context;
    short_name name;
    snprintf(name.text, sizeof name.text, "GPIO%u", line);
    return name;
}

const line_names gpio_line_names = {NULL, find, line_of, name_of, .has_numbers = true};

bool header_has_spi(const header *h)
{
    return h->is_wired && h->wiring.kind != PARALLEL_BUS && h->wiring.kind != I2C_BUS;
}

bool header_has_i2c(const header *h)
{
    return h->is_wired && h->wiring.kind == I2C_BUS;
}

static void connect_wires(header *h)
{
    const pin_map *map = &h->wiring.map;
    wires *w = &h->wires;
    lcdemu_pins idle = PINS_IDLE_HIGH | (header_has_i2c(h) ? PINS_SERIAL : 0);
    w->kind = h->wiring.kind;
    w->now = h->now > LONGEST_LEAD_IN ? h->now - LONGEST_LEAD_IN : 0;
    lcdemu_client_connect(&w->client, h->address, h->wiring.chip.text, h->wiring.bus.text);
    wires_set(w, 0, (map->named & idle) | map->tied, (idle & ~map->tied) | map->tied_high);
    h->connected = true;
}

wires *header_wires(header *h)
{
    if (!h->connected) {
        connect_wires(h);
    }
    return &h->wires;
}

void header_set(header *h, lcdemu_time delay, lcdemu_pins mask, lcdemu_pins levels)
{
    h->now += delay;
    h->bus_time += delay;
    h->moved |= delay > 0;
    if (mask && h->is_wired) {
        wires *w = header_wires(h);
        h->moved |= ((w->levels ^ levels) & mask) != 0;
        wires_set(w, h->now, mask, levels);
    }
}

/* The display rounds a bit's time to a picosecond, which is too little to matter. */
void header_send_block(header *h, const uint8_t *bytes, size_t count, uint32_t hertz)
{
    wires *w = header_wires(h);
    wires_pass_time(w, h->now);
    lcdemu_client_bus_clock(&w->client, hertz);
    lcdemu_client_block(&w->client, bytes, count);
    header_set(h, LCDEMU_S / hertz * 8 * count, 0, 0);
    w->now = h->now;
    w->seen_until = 0;
}

void header_keep_pace(header *h)
{
    if (h->connected && h->bus_time > MOST_BUS_TIME_AHEAD) {
        wires_sampled(&h->wires);
        lcdemu_client_sync(&h->wires.client);
        h->bus_time = 0;
    }
}

void header_flush(header *h)
{
    if (h->connected) {
        wires_pass_time(&h->wires, h->now);
        lcdemu_client_flush(&h->wires.client);
    }
}

bool header_has_failed(const header *h)
{
    return h->connected && lcdemu_client_error(&h->wires.client);
}

void header_close(header *h)
{
    if (h->connected) {
        header_flush(h);
        wires_sampled(&h->wires);
        lcdemu_client_close(&h->wires.client);
    }
}
