#include "serve/recorder.h"

#include "base/text.h"
#include "os/output_file.h"
#include "trace/values.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

/* The buffer has room for the largest piece as text, on top of what waits. */
enum { FLUSH_AT = 64 * 1024, BUFFER_SIZE = 512 * 1024 };

struct recorder {
    output_file file;
    lcdemu_writer *writer;
    size_t waiting;    /* bytes since the last flush */
    int failure;       /* the errno of the first */
    lcdemu_event read; /* one that comes in pieces; its number counts those played */
    char buffer[BUFFER_SIZE];
};

static bool is_good(const recorder *r, lcdemu_error *error)
{
    errno = r->failure;
    return !r->failure || fail_on_path(error, r->file.path, "cannot write");
}

static void keep_failure(recorder *r, bool good)
{
    if (!good && !r->failure) {
        r->failure = errno ? errno : EIO;
    }
}

static void write_bytes(void *context, const void *bytes, size_t size)
{
    recorder *r = context;
    keep_failure(r, r->failure || fwrite(bytes, 1, size, r->file.stream) == size);
    r->waiting += size;
}

recorder *recorder_open(const char *path, lcdemu_format format, lcdemu_error *error)
{
    recorder *r = calloc(1, sizeof *r);
    if (!r) {
        fail(error, "out of memory");
        return NULL;
    }
    if (!output_create_in_place(&r->file, path, error)) {
        free(r);
        return NULL;
    }
    setvbuf(r->file.stream, r->buffer, _IOFBF, sizeof r->buffer);
    r->file.durable = true;
    r->writer = lcdemu_writer_create(format, write_bytes, r);
    keep_failure(r, r->writer != NULL);
    if (!recorder_flush(r, error)) {
        recorder_close(r, NULL);
        return NULL;
    }
    return r;
}

bool recorder_close(recorder *r, lcdemu_error *error)
{
    if (!r) {
        return true;
    }
    lcdemu_writer_destroy(r->writer);
    bool good = recorder_flush(r, error) && output_commit(&r->file, error);
    output_discard(&r->file);
    free(r);
    return good;
}

bool recorder_flush(recorder *r, lcdemu_error *error)
{
    if (r && r->waiting) {
        keep_failure(r, fflush(r->file.stream) == 0);
        r->waiting = 0;
    }
    return !r || is_good(r, error);
}

void recorder_put_setup(recorder *r, const lcdemu_setup *setup)
{
    if (r) {
        lcdemu_writer_put_setup(r->writer, setup);
    }
}

void recorder_abandon(recorder *r)
{
    if (!r) {
        return;
    }
    if (r->read.number) {
        lcdemu_run run;
        r->read.values = values_any(&run, (uint32_t)r->read.number);
        lcdemu_writer_put(r->writer, &r->read);
        r->read.number = 0;
    }
    lcdemu_writer_abandon(r->writer);
}

/* A read states its count first, and the client may leave before the end. So a long one is written
 * when it is over, without the values expected. */
static void put_long_read(recorder *r, const lcdemu_event *piece)
{
    r->read.kind = LCDEMU_EVENT_READ;
    r->read.dc = piece->dc;
    for (size_t i = 0; i < piece->values.run_count; i++) {
        r->read.number += run_length(&piece->values.runs[i]);
    }
    if (!piece->more) {
        recorder_abandon(r);
    }
}

void recorder_put(recorder *r, const lcdemu_event *event)
{
    if (!r) {
        return;
    }
    if (event->kind == LCDEMU_EVENT_READ && (event->more || r->read.number)) {
        put_long_read(r, event);
        return;
    }
    lcdemu_event whole = *event;
    whole.more &= event->kind != LCDEMU_EVENT_WRITE; /* writes may be cut anywhere */
    lcdemu_writer_put(r->writer, &whole);
    if (r->waiting >= FLUSH_AT) {
        recorder_flush(r, NULL);
    }
}
