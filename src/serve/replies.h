/* What a live display answers, in the client's format, queued for the socket. See docs/serve.md. */
#ifndef LCDEMU_SERVE_REPLIES_H
#define LCDEMU_SERVE_REPLIES_H

#include "base/keys.h"

#include <lcdemu/trace.h>

enum {
    REPLY_MOST_VALUES = 1024, /* between two calls of replies_have_room() */
    REPLY_QUEUE_SIZE = 64 * 1024
};

typedef struct replies {
    lcdemu_format format;
    bool in_line; /* a line of values has begun */
    size_t size;
    uint8_t bytes[REPLY_QUEUE_SIZE];
} replies;

/* Whether REPLY_MOST_VALUES values and any one other reply fit. */
bool replies_have_room(const replies *r);

/* Takes bytes off the front. */
void replies_drop(replies *r, size_t size);

void reply_ok(replies *r);
void reply_value(replies *r, uint32_t value, unsigned bus_bits, bool last);
void reply_pulse(replies *r, bool came);
void reply_wires(replies *r, lcdemu_pins driven, lcdemu_pins levels, lcdemu_time steady);
void reply_input(replies *r, const user_input *input);

/* A line of text in both formats, so that a client of any version can show it. */
void reply_error(replies *r, const char *message);

#endif
