/* A file in the making, which takes its place in one step. Until then no signal or crash can leave
 * it behind. For os/output_file.c; a function that fails sets errno. */
#ifndef LCDEMU_OS_DRAFT_H
#define LCDEMU_OS_DRAFT_H

#include <stdbool.h>
#include <stdio.h>

/* `target` is no link. Closing the stream drops the draft. */
FILE *draft_open(const char *target);

/* Closes the stream, which is flushed, in any case. A file that is replaced hands on its
 * permissions. If `durable`, the disk has the new file before it loses the old one. */
bool draft_place(FILE *draft, const char *target, bool durable);

#endif
