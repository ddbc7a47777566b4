/* Files and folders, as the system has them. Paths are UTF-8, and all data is binary. A function
 * that fails sets errno. No child process inherits what is opened here. */
#ifndef LCDEMU_OS_FILE_H
#define LCDEMU_OS_FILE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

typedef enum entry_kind { ENTRY_FILE, ENTRY_FOLDER, ENTRY_PIPE, ENTRY_DEVICE } entry_kind;

typedef struct file_facts {
    entry_kind kind;
    uint64_t volume, number; /* its identity, under any name; both 0 if the system tells none */
    uint64_t size;
    uint64_t written; /* the time of its last change, in the system's own unit */
} file_facts;

static inline bool file_is_same(const file_facts *a, const file_facts *b)
{
    return (a->volume || a->number) && a->volume == b->volume && a->number == b->number;
}

/* ---- By path ---- */

/* These follow links. */
bool file_look(const char *path, file_facts *facts);
bool file_may_read(const char *path);
bool file_may_write(const char *path);

typedef enum file_mode {
    TO_READ,
    TO_REPLACE, /* empties the file at once; os/output_file.h spares it until the end */
    TO_CREATE   /* fails with EEXIST if the name is taken */
} file_mode;

FILE *file_open(const char *path, file_mode mode);
bool file_remove(const char *path);

/* The absolute path, with no link in it, of something that exists. To free. */
char *file_real_path(const char *path);

/* What a symbolic link holds, to free; NULL if the path is no link. */
char *file_link_text(const char *path);

/* Makes one folder, whose parent exists. */
bool folder_create(const char *path);

/* Calls `visit` with each name but "." and "..", in any order, until that returns false. */
bool folder_visit(const char *path, bool (*visit)(void *context, const char *name), void *context);

/* ---- Streams ---- */

/* The one way to make a temporary file, to write and read. It lies in $TMPDIR, or the system's
 * folder for them, and is gone when it is closed or the process ends, however that happens. */
FILE *file_temporary(void);

/* With 64 bits on every system. */
uint64_t file_tell(FILE *stream);
bool file_seek(FILE *stream, uint64_t position);

/* Flushes the stream, and waits until the disk has it. A pipe or device has nothing to wait for. */
bool file_sync(FILE *stream);

/* ---- Descriptors: for reading with no buffer in between. The first two give -1 on failure. ----
 */

enum { STANDARD_INPUT, STANDARD_OUTPUT, STANDARD_ERROR };

/* "-" is standard input. */
int descriptor_open(const char *path);

/* A further descriptor for a stream's file; the two share their position. */
int descriptor_copy(FILE *stream);

/* And the reverse, to read or else to write. */
FILE *descriptor_stream(int descriptor, bool to_read);

void descriptor_close(int descriptor);
bool descriptor_look(int descriptor, file_facts *facts);

/* The number of bytes read, 0 at the end, or -1. The second leaves the position alone. */
ptrdiff_t descriptor_read(int descriptor, void *bytes, size_t size);
ptrdiff_t descriptor_read_at(int descriptor, void *bytes, size_t size, uint64_t position);

/* Waits so long at most. Returns whether a read would now return at once. */
bool descriptor_wait(int descriptor, int milliseconds);

#endif
