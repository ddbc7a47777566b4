/* A nameless temporary file, for output that has to wait for what comes after it. */
#ifndef LCDEMU_OS_SPOOL_H
#define LCDEMU_OS_SPOOL_H

#include <lcdemu/lcdemu.h>
#include <stdio.h>
#include <sys/types.h>

FILE *spool_open(lcdemu_error *error);

/* Takes NULL too. */
void spool_close(FILE *spool);

/* Fails if a write to the spool has. */
bool spool_is_good(FILE *spool, lcdemu_error *error);

/* Copies the bytes from `start` up to `end`. A failed write shows on `stream`. */
bool spool_copy(FILE *spool, off_t start, off_t end, FILE *stream, lcdemu_error *error);

#endif
