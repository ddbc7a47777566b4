/* The named signals of a capture, and how their bits are connected to the chip's pins. */
#ifndef LCDEMU_CAPTURE_FORMATS_CHANNELS_H
#define LCDEMU_CAPTURE_FORMATS_CHANNELS_H

#include "base/bits.h"

#include <lcdemu/lcdemu.h>

enum { MOST_CHANNELS = 200000, MOST_NAME_BYTES = 24 << 20 };
enum { SAMPLE_BITS = 63 }; /* the pins take 52 */

/* One bit of the recording. What a signal is, the format knows: an identifier, a column, a byte. */
typedef struct probe {
    uint64_t signal;
    unsigned bit;
} probe;

typedef struct channel {
    char *path;     /* with its scopes: "tb.lcd.DB" */
    size_t name_at; /* where its own name starts */
    probe lowest;
    unsigned width;
    long lowest_number; /* what the file calls the lowest bit: 10 in DB[17:10] */
    uint64_t edges;     /* as far as the traffic has been searched */
    bool ascending;     /* like DB[0:7] */
} channel;

typedef struct channel_list {
    channel *items;
    size_t count, room, name_bytes;
} channel_list;

typedef struct wiring {
    lcdemu_pins pins, inverted;
    probe probes[SAMPLE_BITS]; /* by the pin's bit */
} wiring;

static inline const char *channel_name(const channel *c)
{
    return c->path + c->name_at;
}

static inline probe channel_bit(const channel *c, unsigned bit)
{
    return (probe){c->lowest.signal, c->lowest.bit + bit};
}

static inline bool channel_has(const channel *c, probe p)
{
    return p.signal == c->lowest.signal && p.bit - c->lowest.bit < c->width;
}

/* `scope` is empty, or ends with a dot. The channel is one bit wide, and lasts until the next. */
channel *channels_add(channel_list *list, const char *scope, const char *name, probe lowest,
                      lcdemu_error *error);
void channels_free(channel_list *list);

/* Whether two channels of like names are one signal, or lie in nested scopes, where a port and its
 * net mostly have two. */
bool channels_are_one_net(const channel *a, const channel *b);
bool channels_share_scope(const channel *a, const channel *b);

/* Whether a channel needs its scopes to be told from the others. */
bool channels_have_scopes(const channel_list *list);

/* Connects a pin to a channel's bit, counted from its lowest. */
void wiring_connect(wiring *w, unsigned pin_bit, const channel *c, unsigned bit);

/* The pins that are connected to `p`. */
lcdemu_pins wiring_pins_on(const wiring *w, probe p);

#endif
