/* Output that appears whole or not at all, however the program ends. It takes its place at the end,
 * in one step, so a full disk leaves the old file as it was. Links are followed. "-", /dev/fd/N,
 * devices and pipes are written directly. Messages name the path.
 *
 * Whether a path may be written at all is settled beforehand, by os/ledger.h. */
#ifndef LCDEMU_OS_OUTPUT_FILE_H
#define LCDEMU_OS_OUTPUT_FILE_H

#include "os/path.h"

#include <stdio.h>

typedef struct output_file {
    FILE *stream; /* need not be checked after each write: output_commit() does that */
    const char *path;
    char *target; /* NULL when written directly */
    bool durable; /* set it, and output_commit() waits until the disk has the file */
} output_file;

/* Whether what goes there cannot be taken back. */
bool output_is_direct(const char *path);

/* Fails if output_create() would, and changes nothing. */
bool output_probe(const char *path, lcdemu_error *error);

/* After success, call output_commit() or output_discard(). */
bool output_create(output_file *file, const char *path, lcdemu_error *error);

/* The same for a recording, of which even a part is worth having: the old file is gone at once. */
bool output_create_in_place(output_file *file, const char *path, lcdemu_error *error);

bool output_commit(output_file *file, lcdemu_error *error);

/* Takes a zeroed or committed file too. */
void output_discard(output_file *file);

/* For stopping early: fails if a write to the stream has. */
bool output_is_good(const output_file *file, lcdemu_error *error);

#endif
