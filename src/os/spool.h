/* A nameless temporary file, for output that has to wait for what comes after it. */
#ifndef LCDEMU_OS_SPOOL_H
#define LCDEMU_OS_SPOOL_H

#include "os/file.h"

#include <lcdemu/lcdemu.h>

FILE *spool_open(lcdemu_error *error);

/* Takes NULL too. */
void spool_close(FILE *spool);

/* Fails if a write to the spool has. */
bool spool_is_good(FILE *spool, lcdemu_error *error);

/* Copies the bytes from `start` up to `end`. A failed write shows on `stream`. */
bool spool_copy(FILE *spool, uint64_t start, uint64_t end, FILE *stream, lcdemu_error *error);

/* The same to a path, as os/output_file.h does it. */
bool spool_save(FILE *spool, uint64_t start, uint64_t end, const char *path, bool durable,
                lcdemu_error *error);

#endif
