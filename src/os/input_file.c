#include "os/input_file.h"

#include "base/place.h"
#include "base/text.h"
#include "trace/text_decoder.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { WORTH_A_THREAD = 2 * 1024 * 1024 }; /* bytes in a file */

const char *input_name(const char *path)
{
    return strcmp(path, "-") == 0 ? "<stdin>" : path;
}

static uint64_t regular_size(int descriptor)
{
    struct stat status;
    bool regular = fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode);
    return regular ? (uint64_t)status.st_size : 0;
}

input_file *input_open(const char *path, lcdemu_error *error)
{
    int descriptor = strcmp(path, "-") == 0 ? dup(STDIN_FILENO) : open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) {
        fail(error, "cannot open: %s", strerror(errno));
        return NULL;
    }
    input_file *file = malloc(sizeof *file);
    if (!file) {
        close(descriptor);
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
        close(file->descriptor);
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
        ssize_t got = read(file->descriptor, file->buffer + file->buffered,
                           sizeof file->buffer - file->buffered);
        if (got == 0) {
            break;
        }
        if (got < 0 && errno != EINTR) {
            return fail_to_read(error);
        }
        file->buffered += got < 0 ? 0 : (size_t)got;
    }
    return true;
}

static bool take_from_ahead(input_file *file, size_t *size, lcdemu_error *error)
{
    ssize_t got = read_ahead_next(file->ahead, &file->piece);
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
    return (fflush(copy) == 0 && dup2(fileno(copy), file->descriptor) >= 0 &&
            lseek(file->descriptor, 0, SEEK_SET) == 0) ||
           fail_to_copy(error);
}

bool input_make_seekable(input_file *file, lcdemu_error *error)
{
    if (file->size) {
        return true;
    }
    FILE *copy = tmpfile();
    if (!copy) {
        return fail_to_copy(error);
    }
    bool good = copy_rest(file, copy, error);
    fclose(copy);
    file->size = file->position;
    file->position = 0;
    return good;
}

static bool decode_all(input_file *file, size_t limit, FILE *out, lcdemu_error *error)
{
    text_decoder decoder = {0};
    for (size_t size = 1; size > 0;) {
        if (!input_read(file, &size, error)) {
            return false;
        }
        if (file->position > limit) {
            return fail(error, "the file is larger than the limit of %zu bytes", limit);
        }
        text_decoder_feed(&decoder, file->piece, size);
        const char *text = NULL;
        for (size_t length; (length = text_decoder_next(&decoder, &text));) {
            if (memchr(text, 0, length)) {
                return fail(error, "this is not a text file");
            }
            fwrite(text, 1, length, out);
        }
    }
    return true;
}

static char *read_text(input_file *file, size_t limit, lcdemu_error *error)
{
    char *text = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&text, &size);
    if (!out) {
        fail(error, "out of memory");
        return NULL;
    }
    bool good =
        decode_all(file, limit, out, error) && (!ferror(out) || fail(error, "out of memory"));
    if (fclose(out) != 0) {
        good = fail(error, "out of memory");
    }
    if (!good) {
        free(text);
        return NULL;
    }
    return text;
}

char *input_read_text(const char *path, size_t limit, lcdemu_error *error)
{
    input_file *file = input_open(path, error);
    char *text = file ? read_text(file, limit, error) : NULL;
    input_close(file);
    if (!text) {
        fail_at(error, format_place(input_name(path), 0).text);
    }
    return text;
}
