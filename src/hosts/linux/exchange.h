/* A call as the board's drivers see it. They return its result, or an errno that is negated. */
#ifndef LCDEMU_HOSTS_LINUX_EXCHANGE_H
#define LCDEMU_HOSTS_LINUX_EXCHANGE_H

#include "hosts/linux/call.h"

#include <stdbool.h>
#include <string.h>

typedef struct exchange {
    call call;
    const uint8_t *in;
    size_t in_left;
    uint8_t *out; /* with room for MOST_CALL_DATA */
    size_t out_size;
} exchange;

/* The next bytes that came in; NULL if there are not so many. */
static inline const uint8_t *exchange_next(exchange *x, size_t size)
{
    if (size > x->in_left) {
        return NULL;
    }
    x->in += size;
    x->in_left -= size;
    return x->in - size;
}

static inline bool exchange_take(exchange *x, void *to, size_t size)
{
    const uint8_t *from = exchange_next(x, size);
    return from && memcpy(to, from, size);
}

/* Zeroed room for the next bytes that go out; NULL if there is none. */
static inline uint8_t *exchange_room(exchange *x, size_t size)
{
    if (size > MOST_CALL_DATA - x->out_size) {
        return NULL;
    }
    x->out_size += size;
    return memset(x->out + x->out_size - size, 0, size);
}

/* For a small struct, as all that goes out. Returns the result 0. */
static inline int exchange_give(exchange *x, const void *from, size_t size)
{
    memcpy(x->out, from, x->out_size = size);
    return 0;
}

#endif
