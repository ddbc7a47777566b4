/* Opening the board's files, and using its devices. All else passes through. */
#include "hosts/linux/preload/caller.h"
#include "hosts/linux/preload/hook.h"
#include "hosts/linux/preload/ioctls.h"
#include "hosts/linux/preload/paths.h"

#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

/* ---- Opening ---- */

static bool can_open(const added_file *file)
{
    return file->exists && !file->target;
}

static int open_added(const added_file *file, int flags)
{
    if (file->device) {
        return board_open(file->device, flags);
    }
    int descriptor = memfd_create("lcdemu", flags & O_CLOEXEC ? MFD_CLOEXEC : 0);
    if (descriptor >= 0 && pwrite(descriptor, file->text, strlen(file->text), 0) < 0) {
        close(descriptor);
        return -1;
    }
    return descriptor;
}

static FILE *open_stream(const added_file *file, const char *mode)
{
    int descriptor = open_added(file, strchr(mode, 'e') ? O_CLOEXEC : 0);
    FILE *stream = descriptor < 0 ? NULL : fdopen(descriptor, mode);
    if (descriptor >= 0 && !stream) {
        close(descriptor);
    }
    return stream;
}

static bool has_mode(int flags)
{
    return flags & O_CREAT || (flags & O_TMPFILE) == O_TMPFILE;
}

/* The body of an open() whose further argument, the mode, is there only with some flags. */
#define OPEN_WITH_MODE(name, ...)                                                                  \
    {                                                                                              \
        va_list more;                                                                              \
        va_start(more, flags);                                                                     \
        unsigned mode = has_mode(flags) ? va_arg(more, unsigned) : 0;                              \
        va_end(more);                                                                              \
        OPEN(name, __VA_ARGS__, mode)                                                              \
    }

#define OPEN(name, ...)                                                                            \
    {                                                                                              \
        added_file file = added_file_at(path);                                                     \
        return can_open(&file) ? open_added(&file, flags) : NEXT(name)(__VA_ARGS__);               \
    }

#define OPEN_STREAM(name)                                                                          \
    {                                                                                              \
        added_file file = added_file_at(path);                                                     \
        return can_open(&file) ? open_stream(&file, mode) : NEXT(name)(path, mode);                \
    }

/* The names with underscores are those of _FORTIFY_SOURCE. */
/* clang-format off */
HOOK(int, open, const char *path, int flags, ...) OPEN_WITH_MODE(open, path, flags)
HOOK(int, open64, const char *path, int flags, ...) OPEN_WITH_MODE(open64, path, flags)
HOOK(int, openat, int at, const char *path, int flags, ...) OPEN_WITH_MODE(openat, at, path, flags)
HOOK(int, openat64, int at, const char *path, int flags, ...)
    OPEN_WITH_MODE(openat64, at, path, flags)
HOOK(int, __open_2, const char *path, int flags) OPEN(__open_2, path, flags)
HOOK(int, __open64_2, const char *path, int flags) OPEN(__open64_2, path, flags)
HOOK(int, __openat_2, int at, const char *path, int flags) OPEN(__openat_2, at, path, flags)
HOOK(int, __openat64_2, int at, const char *path, int flags) OPEN(__openat64_2, at, path, flags)
HOOK(FILE *, fopen, const char *path, const char *mode) OPEN_STREAM(fopen)
HOOK(FILE *, fopen64, const char *path, const char *mode) OPEN_STREAM(fopen64)

/* ---- Using ---- */

HOOK(ssize_t, read, int descriptor, void *bytes, size_t size)
/* clang-format on */
{
    return (board_owns(descriptor) ? device_read : NEXT(read))(descriptor, bytes, size);
}

HOOK(ssize_t, __read_chk, int descriptor, void *bytes, size_t size, size_t room)
{
    return size <= room && board_owns(descriptor) ? device_read(descriptor, bytes, size)
                                                  : NEXT(__read_chk)(descriptor, bytes, size, room);
}

HOOK(ssize_t, write, int descriptor, const void *bytes, size_t size)
{
    return (board_owns(descriptor) ? device_write : NEXT(write))(descriptor, bytes, size);
}

/* The kernel takes only the low half of a request. */
HOOK(int, ioctl, int descriptor, unsigned long request, ...)
{
    va_list more;
    va_start(more, request);
    void *argument = va_arg(more, void *);
    va_end(more);
    return is_device_ioctl((uint32_t)request) && board_owns(descriptor)
               ? device_ioctl(descriptor, (uint32_t)request, argument)
               : NEXT(ioctl)(descriptor, request, argument);
}
