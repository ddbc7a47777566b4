#include "os/output_file.h"

#include "os/draft.h"
#include "os/file.h"

#include <errno.h>
#include <stdlib.h>

static bool fail_to_write(const char *path, lcdemu_error *error)
{
    return fail_on_path(error, path, "cannot write");
}

static bool is_stream(const char *path)
{
    file_facts facts;
    return file_look(path, &facts) && (facts.kind == ENTRY_PIPE || facts.kind == ENTRY_DEVICE);
}

bool output_is_direct(const char *path)
{
    return path_is_standard_output(path) || path_descriptor(path) >= 0 || is_stream(path);
}

/* Replacing a file takes only its folder's permission, but a read-only file is meant to stay. */
static bool is_replaceable(const char *path)
{
    file_facts facts;
    bool exists = file_look(path, &facts);
    if (exists ? facts.kind == ENTRY_FOLDER : errno == ENOENT && !*path_name(path)) {
        errno = EISDIR;
        return false;
    }
    return exists ? file_may_write(path) : errno == ENOENT;
}

/* A descriptor is shared, not opened anew, so that one that appends keeps what is there. */
static FILE *open_stream(output_file *file, bool in_place)
{
    if (path_is_standard_output(file->path)) {
        return stdout;
    }
    int descriptor = path_descriptor(file->path);
    if (descriptor >= 0) {
        return descriptor_stream(descriptor, false);
    }
    if (in_place || is_stream(file->path)) {
        return file_open(file->path, TO_REPLACE);
    }
    file->target = is_replaceable(file->path) ? path_follow(file->path) : NULL;
    return file->target ? draft_open(file->target) : NULL;
}

static bool create(output_file *file, const char *path, bool in_place, lcdemu_error *error)
{
    *file = (output_file){.path = path};
    file->stream = open_stream(file, in_place);
    if (!file->stream) {
        fail_to_write(path, error);
        output_discard(file);
    }
    return file->stream != NULL;
}

bool output_create(output_file *file, const char *path, lcdemu_error *error)
{
    return create(file, path, false, error);
}

bool output_create_in_place(output_file *file, const char *path, lcdemu_error *error)
{
    return create(file, path, true, error);
}

/* The reader of a pipe would take a trial for the end. */
bool output_probe(const char *path, lcdemu_error *error)
{
    output_file trial = {0};
    bool good = is_stream(path) || output_create(&trial, path, error);
    output_discard(&trial);
    return good;
}

/* Writing again to a stream that has failed brings its cause back to errno. */
bool output_is_good(const output_file *file, lcdemu_error *error)
{
    if (!ferror(file->stream)) {
        return true;
    }
    errno = EIO;
    fputc('\n', file->stream);
    fflush(file->stream);
    return fail_to_write(file->path, error);
}

static bool finish(output_file *file)
{
    FILE *stream = file->stream;
    if (file->durable && !file->target ? !file_sync(stream) : fflush(stream) != 0) {
        return false;
    }
    file->stream = NULL;
    return file->target ? draft_place(stream, file->target, file->durable)
                        : stream == stdout || fclose(stream) == 0;
}

bool output_commit(output_file *file, lcdemu_error *error)
{
    bool good = output_is_good(file, error) && (finish(file) || fail_to_write(file->path, error));
    output_discard(file);
    return good;
}

void output_discard(output_file *file)
{
    if (file->stream && file->stream != stdout) {
        fclose(file->stream);
    }
    free(file->target);
    *file = (output_file){0};
}
