/* A line on a terminal that tells how far a long import has come. */
#ifndef LCDEMU_CAPTURE_FORMATS_PROGRESS_H
#define LCDEMU_CAPTURE_FORMATS_PROGRESS_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

typedef struct progress {
    FILE *terminal; /* NULL: show nothing */
    const char *name;
    uint64_t due_ms;
    bool shown;
} progress;

/* Shows nothing unless `stream` is a terminal. */
progress progress_begin(FILE *stream, const char *name);

/* In bytes. A `total` of 0 is not known. */
void progress_show(progress *p, uint64_t done, uint64_t total);
void progress_clear(progress *p);

#endif
