#include "os/input_file.h"

#include "base/text.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { WORTH_A_THREAD = 2 * 1024 * 1024 }; /* bytes in a file */

const char *input_name(const char *path)
{
    return strcmp(path, "-") == 0 ? "<stdin>" : path;
}

static uint64_t regular_size(int descriptor)
{
    file_facts facts;
    return descriptor_look(descriptor, &facts) && facts.kind == ENTRY_FILE ? facts.size : 0;
}

input_file *input_open(const char *path, lcdemu_error *error)
{
    int descriptor = descriptor_open(path);
    if (descriptor < 0) {
        fail(error, "cannot open: %s", strerror(errno));
        return NULL;
    }
    input_file *file = malloc(sizeof *file);
    if (!file) {
        descriptor_close(descriptor);
        fail(error, "out of memory");
        return NULL;
    }
    file->name = input_name(path);
    file->descriptor = descriptor;
    file->waiter = (input_waiter){0};
    file->ahead = NULL;
    file->size = regular_size(descriptor);
    file->position = file->buffered = 0;
    return file;
}

void input_close(input_file *file)
{
    if (file) {
        read_ahead_stop(file->ahead);
        descriptor_close(file->descriptor);
        free(file);
    }
}

static bool fail_to_read(lcdemu_error *error)
{
    return fail(error, "cannot read: %s", strerror(errno));
}

bool input_peek(input_file *file, size_t size, lcdemu_error *error)
{
    while (file->buffered < size && file->buffered < sizeof file->buffer) {
        if (file->waiter.wait && !file->waiter.wait(file->waiter.context, file->descriptor)) {
            return fail(error, "reading was stopped");
        }
        ptrdiff_t got = descriptor_read(file->descriptor, file->buffer + file->buffered,
                                        sizeof file->buffer - file->buffered);
        if (got == 0) {
            break;
        }
        if (got < 0) {
            return fail_to_read(error);
        }
        file->buffered += (size_t)got;
    }
    return true;
}

static bool take_from_ahead(input_file *file, size_t *size, lcdemu_error *error)
{
    ptrdiff_t got = read_ahead_next(file->ahead, &file->piece);
    *size = got < 0 ? 0 : (size_t)got;
    file->position += *size;
    return got >= 0 || fail_to_read(error);
}

bool input_read(input_file *file, size_t *size, lcdemu_error *error)
{
    if (file->ahead) {
        return take_from_ahead(file, size, error);
    }
    bool good = input_peek(file, 1, error);
    if (good && file->position == 0 && file->size >= WORTH_A_THREAD) {
        file->ahead = read_ahead_start(file->descriptor, INPUT_BUFFER_SIZE);
    }
    file->piece = file->buffer;
    *size = file->buffered;
    file->position += file->buffered;
    file->buffered = 0;
    return good;
}

static bool fail_to_copy(lcdemu_error *error)
{
    return fail(error, "cannot keep a temporary copy: %s", strerror(errno));
}

static bool copy_rest(input_file *file, FILE *copy, lcdemu_error *error)
{
    for (size_t size = 1; size > 0;) {
        if (!input_read(file, &size, error)) {
            return false;
        }
        if (fwrite(file->piece, 1, size, copy) != size) {
            return fail_to_copy(error);
        }
    }
    int descriptor = fflush(copy) == 0 && file_seek(copy, 0) ? descriptor_copy(copy) : -1;
    if (descriptor < 0) {
        return fail_to_copy(error);
    }
    descriptor_close(file->descriptor);
    file->descriptor = descriptor;
    return true;
}

bool input_make_seekable(input_file *file, lcdemu_error *error)
{
    if (file->size) {
        return true;
    }
    FILE *copy = file_temporary();
    if (!copy) {
        return fail_to_copy(error);
    }
    bool good = copy_rest(file, copy, error);
    fclose(copy);
    file->size = file->position;
    file->position = 0;
    return good;
}
