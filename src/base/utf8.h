#ifndef LCDEMU_BASE_UTF8_H
#define LCDEMU_BASE_UTF8_H

#include <stddef.h>
#include <stdint.h>

/* The size of the well-formed UTF-8 character at `bytes`, or 0. */
size_t utf8_size(const uint8_t *bytes);

#endif
