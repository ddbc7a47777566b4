/* A file or pipe, read in pieces, whose start can be looked at first. */
#ifndef LCDEMU_OS_INPUT_FILE_H
#define LCDEMU_OS_INPUT_FILE_H

#include "os/file.h"
#include "os/read_ahead.h"

#include <lcdemu/lcdemu.h>

enum { INPUT_BUFFER_SIZE = 128 * 1024 };

/* Lets a program do other work while a pipe has nothing. `wait` returns once the descriptor can be
 * read, as descriptor_wait() tells, or false to make the read fail. */
typedef struct input_waiter {
    bool (*wait)(void *context, int descriptor);
    void *context;
} input_waiter;

typedef struct input_file {
    const char *name; /* for messages */
    int descriptor;
    input_waiter waiter;  /* none at first */
    uint64_t size;        /* 0 if it is not a regular file */
    uint64_t position;    /* bytes handed out by input_read() */
    size_t buffered;      /* looked at, and not yet handed out */
    read_ahead *ahead;    /* NULL unless the file is large */
    const uint8_t *piece; /* from input_read() */
    uint8_t buffer[INPUT_BUFFER_SIZE];
} input_file;

/* The name for messages of a path, where "-" is standard input. */
const char *input_name(const char *path);

/* Messages give only the cause: the caller adds the name. */
input_file *input_open(const char *path, lcdemu_error *error);
void input_close(input_file *file);

/* Before the first read: makes `buffer` hold `size` bytes or more, or all that there are.
 * `buffered` counts them. */
bool input_peek(input_file *file, size_t size, lcdemu_error *error);

/* Points `piece` at the next bytes, without waiting for many. `size` is 0 at the end. */
bool input_read(input_file *file, size_t *size, lcdemu_error *error);

/* Before the first read: copies a pipe to a nameless temporary file, so that `descriptor` can seek.
 */
bool input_make_seekable(input_file *file, lcdemu_error *error);

#endif
