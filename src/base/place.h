/* Places in an input, for messages. */
#ifndef LCDEMU_BASE_PLACE_H
#define LCDEMU_BASE_PLACE_H

#include <lcdemu/trace.h>

typedef struct place_text {
    char text[256];
} place_text;

/* "demo.trace:12", "demo.bin:byte 96", "demo.sr:sample 7", or the name alone for place 0. A very
 * long name loses its start. */
place_text format_place(const char *name, uint64_t place);

/* Puts "WHERE: " before the message in `error`, if that is not NULL. Returns false. */
bool fail_at(lcdemu_error *error, const char *where);

#endif
