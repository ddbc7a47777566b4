#include "os/output_file.h"

#include "base/place.h"
#include "base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { TEMPORARY_NAMES = 100, TEMPORARY_NAME_SIZE = 48 };

static bool fail_to_write(const char *path, lcdemu_error *error)
{
    const char *cause = strerror(errno);
    return fail(error, "%s: cannot write: %s", format_place(path, 0).text, cause);
}

bool path_is_standard_output(const char *path)
{
    return strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0;
}

/* These may lead to a regular file, but the one who opened it would not see it replaced. */
static bool is_open_descriptor(const char *path)
{
    return strcmp(path, "/dev/stderr") == 0 || strncmp(path, "/dev/fd/", strlen("/dev/fd/")) == 0 ||
           strncmp(path, "/proc/", strlen("/proc/")) == 0;
}

bool output_check(const char *path, const path_list *inputs, lcdemu_error *error)
{
    struct stat out;
    int missing = path_is_standard_output(path) ? fstat(STDOUT_FILENO, &out) : stat(path, &out);
    for (size_t i = 0; !missing && S_ISREG(out.st_mode) && inputs && i < inputs->count; i++) {
        struct stat in;
        const char *input = inputs->paths[i];
        if ((strcmp(input, "-") == 0 ? fstat(STDIN_FILENO, &in) : stat(input, &in)) == 0 &&
            in.st_dev == out.st_dev && in.st_ino == out.st_ino) {
            return fail(error, "%s: the output would overwrite an input; choose another name",
                        format_place(path, 0).text);
        }
    }
    return true;
}

static int create_temporary(output_file *file)
{
    const char *slash = strrchr(file->target, '/');
    int folder_size = slash ? (int)(slash + 1 - file->target) : 0;
    size_t size = (size_t)folder_size + TEMPORARY_NAME_SIZE;
    file->temporary = malloc(size);
    for (int i = 0; file->temporary && i < TEMPORARY_NAMES; i++) {
        snprintf(file->temporary, size, "%.*s.lcdemu-%ld-%d.tmp", folder_size, file->target,
                 (long)getpid(), i);
        int descriptor = open(file->temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (descriptor >= 0 || errno != EEXIST) {
            return descriptor;
        }
    }
    return -1;
}

/* A file that exists keeps its permissions, and the links that lead to it. */
static FILE *open_beside(output_file *file, const struct stat *old)
{
    if (old && access(file->path, W_OK) != 0) {
        return NULL;
    }
    file->target = old ? realpath(file->path, NULL) : strdup(file->path);
    int descriptor = file->target ? create_temporary(file) : -1;
    if (descriptor < 0) {
        return NULL;
    }
    if (old) {
        fchmod(descriptor, old->st_mode & 0777);
    }
    FILE *stream = fdopen(descriptor, "wb");
    if (!stream) {
        close(descriptor);
        unlink(file->temporary);
    }
    return stream;
}

static FILE *open_stream(output_file *file)
{
    struct stat old;
    if (path_is_standard_output(file->path)) {
        return stdout;
    }
    if (stat(file->path, &old) != 0) {
        return errno == ENOENT && file->path[0] ? open_beside(file, NULL) : NULL;
    }
    bool replaceable = S_ISREG(old.st_mode) && !is_open_descriptor(file->path);
    return replaceable ? open_beside(file, &old) : fopen(file->path, "wb");
}

static void forget(output_file *file)
{
    free(file->target);
    free(file->temporary);
    *file = (output_file){0};
}

bool output_open(output_file *file, const char *path, const path_list *inputs, lcdemu_error *error)
{
    *file = (output_file){.path = path};
    if (!output_check(path, inputs, error)) {
        return false;
    }
    file->stream = open_stream(file);
    if (!file->stream) {
        fail_to_write(path, error);
        forget(file);
        return false;
    }
    return true;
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

static bool close_stream(output_file *file)
{
    FILE *stream = file->stream;
    file->stream = NULL;
    return !stream || (stream == stdout ? fflush(stream) : fclose(stream)) == 0;
}

bool output_commit(output_file *file, lcdemu_error *error)
{
    bool good = output_is_good(file, error);
    if (good && (!close_stream(file) || (file->target && rename(file->temporary, file->target)))) {
        good = fail_to_write(file->path, error);
    }
    (good ? forget : output_discard)(file);
    return good;
}

void output_discard(output_file *file)
{
    close_stream(file);
    if (file->temporary) {
        unlink(file->temporary);
    }
    forget(file);
}

static bool make_one_folder(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0) {
        return mkdir(path, 0777) == 0 || errno == EEXIST;
    }
    errno = ENOTDIR;
    return S_ISDIR(status.st_mode);
}

bool output_make_folder(const char *path, lcdemu_error *error)
{
    char *part = strdup(path);
    bool good = part != NULL;
    for (size_t i = 0; good && path[i]; i++) {
        if (i > 0 && path[i] == '/') {
            part[i] = '\0';
            good = make_one_folder(part);
            part[i] = '/';
        }
    }
    good = (good && make_one_folder(path)) || fail_to_write(path, error);
    free(part);
    return good;
}

char *path_join(const char *folder, const char *name, const char *suffix)
{
    size_t length = strlen(folder);
    size_t size = length + strlen(name) + strlen(suffix) + sizeof "/";
    char *path = malloc(size);
    if (path) {
        bool needs_slash = length > 0 && folder[length - 1] != '/';
        snprintf(path, size, "%s%s%s%s", folder, needs_slash ? "/" : "", name, suffix);
    }
    return path;
}

bool path_has_suffix(const char *path, const char *suffix)
{
    size_t length = strlen(path);
    return length >= strlen(suffix) && text_same(path + length - strlen(suffix), suffix);
}
