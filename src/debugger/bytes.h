/* Bytes that grow at their end, and numbers in as few of them as they need. */
#ifndef LCDEMU_DEBUGGER_BYTES_H
#define LCDEMU_DEBUGGER_BYTES_H

#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { NUMBER_MOST_BYTES = 10 };

/* Zeroed, it is empty. */
typedef struct byte_buffer {
    uint8_t *bytes;
    size_t size, capacity;
} byte_buffer;

/* Makes room for more bytes, and returns where they go; NULL if memory ran out. */
static inline uint8_t *buffer_room(byte_buffer *b, size_t more)
{
    if (!b->bytes || b->capacity - b->size < more) {
        size_t capacity = b->size + b->size / 2 + more + 1;
        uint8_t *bytes = realloc(b->bytes, capacity);
        if (!bytes) {
            return NULL;
        }
        *b = (byte_buffer){bytes, b->size, capacity};
    }
    return b->bytes + b->size;
}

/* Seven bits a byte, the lowest first. */
static inline uint8_t *put_number(uint8_t *at, uint64_t number)
{
    for (; number > 0x7f; number >>= 7) {
        *at++ = (uint8_t)(number | 0x80);
    }
    *at = (uint8_t)number;
    return at + 1;
}

static inline uint64_t take_number(const uint8_t **at)
{
    uint64_t number = 0;
    for (unsigned shift = 0;; shift += 7) {
        uint8_t byte = *(*at)++;
        number |= (uint64_t)(byte & 0x7f) << shift;
        if (byte <= 0x7f) {
            return number;
        }
    }
}

static inline uint8_t *put_bytes(uint8_t *at, const void *bytes, size_t size)
{
    return (uint8_t *)memcpy(at, bytes, size) + size;
}

static inline uint8_t *put_string(uint8_t *at, const char *text)
{
    return put_bytes(at, text, strlen(text) + 1);
}

static inline const char *take_string(const uint8_t **at)
{
    const char *text = (const char *)*at;
    *at += strlen(text) + 1;
    return text;
}

#endif
