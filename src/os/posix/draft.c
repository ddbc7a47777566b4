/* Drafts and temporary files have no name, so nothing has to remove them. A draft gets one only for
 * the instant before its rename, during which signals wait. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for O_TMPFILE */

#include "os/draft.h"

#include "os/file.h"
#include "os/path.h"
#include "os/signal.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_TRIES = 100 };

/* A file that has a name of ours for a moment. */
typedef struct alias {
    char *path;
    int descriptor; /* if the file is new; else -1 */
} alias;

/* Linux can name a nameless file; elsewhere, and with `original` -1, a new file is made. */
static bool take_name(alias *a, int original)
{
    char self[32];
    snprintf(self, sizeof self, "/proc/self/fd/%d", original);
    if (original >= 0 && linkat(AT_FDCWD, self, AT_FDCWD, a->path, AT_SYMLINK_FOLLOW) == 0) {
        return true;
    }
    a->descriptor =
        open(a->path, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, original < 0 ? 0600 : 0666);
    return a->descriptor >= 0;
}

/* Call alias_end() even if this fails. */
static bool alias_begin(alias *a, const char *folder, int original)
{
    *a = (alias){.descriptor = -1};
    signal_hold();
    errno = EEXIST;
    for (int i = 0; !a->path && errno == EEXIST && i < MOST_TRIES; i++) {
        char name[48];
        snprintf(name, sizeof name, ".lcdemu-%ld-%d", (long)getpid(), i);
        a->path = path_join(folder, name, ".tmp");
        if (a->path && !take_name(a, original)) {
            free(a->path);
            a->path = NULL;
        }
    }
    return a->path != NULL;
}

static void alias_end(alias *a, bool renamed)
{
    int cause = errno;
    if (a->path && !renamed) {
        unlink(a->path);
    }
    free(a->path);
    signal_release();
    errno = cause;
}

static FILE *open_nameless(const char *folder)
{
    int descriptor = -1;
#ifdef O_TMPFILE
    descriptor = open(folder, O_RDWR | O_TMPFILE | O_CLOEXEC, 0666);
#endif
    if (descriptor < 0) {
        alias a;
        alias_begin(&a, folder, -1);
        alias_end(&a, false);
        descriptor = a.descriptor;
    }
    FILE *stream = descriptor < 0 ? NULL : fdopen(descriptor, "w+b");
    if (!stream && descriptor >= 0) {
        descriptor_close(descriptor);
    }
    return stream;
}

FILE *file_temporary(void)
{
    const char *folder = getenv("TMPDIR");
    file_facts facts;
    bool is_there = folder && file_look(folder, &facts) && facts.kind == ENTRY_FOLDER;
    return open_nameless(is_there ? folder : "/tmp");
}

FILE *draft_open(const char *target)
{
    char *folder = path_folder(target);
    FILE *stream = folder ? open_nameless(folder) : NULL;
    free(folder);
    return stream;
}

static bool copy_all(int from, FILE *to)
{
    char buffer[1 << 16];
    ptrdiff_t got = 0;
    for (uint64_t at = 0; (got = descriptor_read_at(from, buffer, sizeof buffer, at)) > 0;) {
        if (fwrite(buffer, 1, (size_t)got, to) < (size_t)got) {
            return false;
        }
        at += (uint64_t)got;
    }
    return got == 0;
}

/* For an alias that is a new file. */
static bool fill(const alias *a, FILE *draft, bool durable)
{
    FILE *copy = fdopen(a->descriptor, "wb");
    if (!copy) {
        descriptor_close(a->descriptor);
        return false;
    }
    bool good = copy_all(fileno(draft), copy) && (!durable || file_sync(copy));
    return fclose(copy) == 0 && good;
}

static bool rename_over(const char *path, const char *target)
{
    struct stat old;
    if (stat(target, &old) == 0) {
        chmod(path, old.st_mode & 0777);
    }
    return rename(path, target) == 0;
}

static bool place(FILE *draft, const char *folder, const char *target, bool durable)
{
    alias a;
    bool good = alias_begin(&a, folder, fileno(draft)) &&
                (a.descriptor < 0 || fill(&a, draft, durable)) && rename_over(a.path, target);
    alias_end(&a, good);
    return good;
}

bool draft_place(FILE *draft, const char *target, bool durable)
{
    char *folder = path_folder(target);
    bool good = folder && (!durable || file_sync(draft)) && place(draft, folder, target, durable);
    int cause = errno;
    free(folder);
    fclose(draft);
    errno = cause;
    return good;
}
