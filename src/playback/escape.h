/* Users' text, made harmless. It may hold any bytes. */
#ifndef LCDEMU_PLAYBACK_ESCAPE_H
#define LCDEMU_PLAYBACK_ESCAPE_H

#include <stdio.h>

/* For a terminal: control characters and what is not UTF-8 are spelled out, like \x1b. */
void put_plain(FILE *stream, const char *text);

/* The same for XML and HTML, as content or within an attribute's quotes. */
void put_markup(FILE *stream, const char *text);

typedef struct file_name {
    char text[224];
} file_name;

/* One part of a path, with %XX for all but letters, digits, '_', '-' and dots after the start.
 * A name that grows too long ends in its checksum. */
file_name escape_file_name(const char *name);

#endif
