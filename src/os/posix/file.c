#include "os/file.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef __APPLE__
#define NANOSECONDS(status) 0 /* their name there depends on the feature macros */
#else
#define NANOSECONDS(status) ((status)->st_mtim.tv_nsec)
#endif

enum { FIRST_OWN_DESCRIPTOR = 3 };

static bool tell(const struct stat *status, file_facts *facts)
{
    *facts = (file_facts){
        .kind = S_ISREG(status->st_mode)    ? ENTRY_FILE
                : S_ISDIR(status->st_mode)  ? ENTRY_FOLDER
                : S_ISFIFO(status->st_mode) ? ENTRY_PIPE
                                            : ENTRY_DEVICE,
        .volume = (uint64_t)status->st_dev,
        .number = (uint64_t)status->st_ino,
        .size = (uint64_t)status->st_size,
        .written = (uint64_t)status->st_mtime * 1000000000 + (uint64_t)NANOSECONDS(status),
    };
    return true;
}

/* Closes the descriptor on failure. */
static FILE *stream_on(int descriptor, bool to_read)
{
    FILE *stream = descriptor < 0 ? NULL : fdopen(descriptor, to_read ? "rb" : "wb");
    if (!stream && descriptor >= 0) {
        descriptor_close(descriptor);
    }
    return stream;
}

static int copy_of(int descriptor)
{
    return fcntl(descriptor, F_DUPFD_CLOEXEC, FIRST_OWN_DESCRIPTOR);
}

/* ---- By path ---- */

bool file_look(const char *path, file_facts *facts)
{
    struct stat status;
    return stat(path, &status) == 0 && tell(&status, facts);
}

bool file_may_read(const char *path)
{
    return access(path, R_OK) == 0;
}

bool file_may_write(const char *path)
{
    return access(path, W_OK) == 0;
}

FILE *file_open(const char *path, file_mode mode)
{
    static const int flags[] = {[TO_READ] = O_RDONLY,
                                [TO_REPLACE] = O_WRONLY | O_CREAT | O_TRUNC,
                                [TO_CREATE] = O_WRONLY | O_CREAT | O_EXCL};
    return stream_on(open(path, flags[mode] | O_CLOEXEC | O_NOCTTY, 0666), mode == TO_READ);
}

bool file_remove(const char *path)
{
    return unlink(path) == 0;
}

char *file_real_path(const char *path)
{
    return realpath(path, NULL);
}

char *file_link_text(const char *path)
{
    char text[PATH_MAX];
    ssize_t size = readlink(path, text, sizeof text);
    return size < 0 ? NULL : strndup(text, (size_t)size);
}

bool folder_create(const char *path)
{
    return mkdir(path, 0777) == 0;
}

bool folder_visit(const char *path, bool (*visit)(void *context, const char *name), void *context)
{
    DIR *folder = opendir(path);
    if (!folder) {
        return false;
    }
    const struct dirent *entry = NULL;
    do {
        errno = 0;
        entry = readdir(folder);
    } while (entry && (strcmp(entry->d_name, ".") == 0 || strcmp(entry->d_name, "..") == 0 ||
                       visit(context, entry->d_name)));
    int cause = errno;
    closedir(folder);
    errno = cause;
    return !entry && !cause;
}

/* ---- Streams ---- */

uint64_t file_tell(FILE *stream)
{
    return (uint64_t)ftello(stream);
}

bool file_seek(FILE *stream, uint64_t position)
{
    return fseeko(stream, (off_t)position, SEEK_SET) == 0;
}

bool file_sync(FILE *stream)
{
    return fflush(stream) == 0 &&
           (fsync(fileno(stream)) == 0 || errno == EINVAL || errno == ENOTSUP);
}

/* ---- Descriptors ---- */

int descriptor_open(const char *path)
{
    return strcmp(path, "-") == 0 ? copy_of(STDIN_FILENO)
                                  : open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY);
}

int descriptor_copy(FILE *stream)
{
    return copy_of(fileno(stream));
}

FILE *descriptor_stream(int descriptor, bool to_read)
{
    return stream_on(copy_of(descriptor), to_read);
}

void descriptor_close(int descriptor)
{
    int cause = errno;
    close(descriptor);
    errno = cause;
}

bool descriptor_look(int descriptor, file_facts *facts)
{
    struct stat status;
    return fstat(descriptor, &status) == 0 && tell(&status, facts);
}

/* Whoever shares a pipe with us may have set it not to wait. */
ptrdiff_t descriptor_read(int descriptor, void *bytes, size_t size)
{
    ssize_t got = 0;
    while ((got = read(descriptor, bytes, size)) < 0 && (errno == EINTR || errno == EAGAIN)) {
        descriptor_wait(descriptor, -1);
    }
    return got;
}

ptrdiff_t descriptor_read_at(int descriptor, void *bytes, size_t size, uint64_t position)
{
    return pread(descriptor, bytes, size, (off_t)position);
}

bool descriptor_wait(int descriptor, int milliseconds)
{
    return poll(&(struct pollfd){descriptor, POLLIN, 0}, 1, milliseconds) > 0;
}
