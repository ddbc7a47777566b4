/* Shows the board's files to a program that looks before it opens. /dev/null stands in for each. */
#include "hosts/linux/preload/hook.h"
#include "hosts/linux/preload/paths.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

/* ---- Facts about a file ---- */

static const char *stand_in(const char *path)
{
    return added_file_at(path).exists ? "/dev/null" : path;
}

#define PASS(name, ...)                                                                            \
    {                                                                                              \
        path = stand_in(path);                                                                     \
        return NEXT(name)(__VA_ARGS__);                                                            \
    }

#define STAT(name, ...)                                                                            \
    {                                                                                              \
        added_file file = added_file_at(path);                                                     \
        path = stand_in(path);                                                                     \
        int result = NEXT(name)(__VA_ARGS__);                                                      \
        if (result == 0 && file.device) {                                                          \
            facts->st_rdev = makedev(file.major, file.minor);                                      \
        }                                                                                          \
        return result;                                                                             \
    }

/* clang-format off */
HOOK(int, access, const char *path, int how) PASS(access, path, how)
HOOK(int, eaccess, const char *path, int how) PASS(eaccess, path, how)
HOOK(int, euidaccess, const char *path, int how) PASS(euidaccess, path, how)
HOOK(int, faccessat, int at, const char *path, int how, int flags)
    PASS(faccessat, at, path, how, flags)
HOOK(ssize_t, getxattr, const char *path, const char *name, void *value, size_t size)
    PASS(getxattr, path, name, value, size)
HOOK(ssize_t, lgetxattr, const char *path, const char *name, void *value, size_t size)
    PASS(lgetxattr, path, name, value, size)
HOOK(int, stat, const char *path, struct stat *facts) STAT(stat, path, facts)
HOOK(int, stat64, const char *path, struct stat64 *facts) STAT(stat64, path, facts)
HOOK(int, lstat, const char *path, struct stat *facts) STAT(lstat, path, facts)
HOOK(int, lstat64, const char *path, struct stat64 *facts) STAT(lstat64, path, facts)
HOOK(int, fstatat, int at, const char *path, struct stat *facts, int flags)
    STAT(fstatat, at, path, facts, flags)
HOOK(int, fstatat64, int at, const char *path, struct stat64 *facts, int flags)
    STAT(fstatat64, at, path, facts, flags)

HOOK(int, statx, int at, const char *path, int flags, unsigned mask, struct statx *facts)
/* clang-format on */
{
    added_file file = added_file_at(path);
    int result = NEXT(statx)(at, stand_in(path), flags, mask, facts);
    if (result == 0 && file.device) {
        facts->stx_rdev_major = file.major;
        facts->stx_rdev_minor = file.minor;
    }
    return result;
}

static char *resolve(const char *path, char *room)
{
    const char *target = added_file_at(path).target;
    target = target ? target : path;
    return room ? memcpy(room, target, strlen(target) + 1) : strdup(target);
}

HOOK(char *, realpath, const char *path, char *room)
{
    return (added_file_at(path).exists ? resolve : NEXT(realpath))(path, room);
}

HOOK(char *, __realpath_chk, const char *path, char *room, size_t size)
{
    return added_file_at(path).exists ? resolve(path, room)
                                      : NEXT(__realpath_chk)(path, room, size);
}

/* ---- Listings of /dev ---- */

static bool is_dev(int at, const char *path)
{
    struct stat dev;
    struct stat given;
    int saved = errno;
    bool same = fstatat(at, path, &given, AT_EMPTY_PATH) == 0 && stat("/dev", &dev) == 0 &&
                given.st_dev == dev.st_dev && given.st_ino == dev.st_ino;
    errno = saved;
    return same;
}

/* The name to give now that the folder's own have run out; NULL for the true end. */
static const char *next_added_name(DIR *folder)
{
    static _Thread_local const DIR *listed;
    static _Thread_local size_t given;
    if (!is_dev(dirfd(folder), "")) {
        return NULL;
    }
    const char *name = added_name(given = folder == listed ? given + 1 : 0);
    listed = name ? folder : NULL;
    return name;
}

#define READ_FOLDER(name, type)                                                                    \
    {                                                                                              \
        static _Thread_local struct type added = {.d_ino = 1, .d_type = DT_CHR};                   \
        struct type *entry = NEXT(name)(folder);                                                   \
        const char *more = entry ? NULL : next_added_name(folder);                                 \
        if (more) {                                                                                \
            snprintf(added.d_name, sizeof added.d_name, "%s", more);                               \
        }                                                                                          \
        return more ? &added : entry;                                                              \
    }

/* clang-format off */
HOOK(struct dirent *, readdir, DIR *folder) READ_FOLDER(readdir, dirent)
HOOK(struct dirent64 *, readdir64, DIR *folder) READ_FOLDER(readdir64, dirent64)

typedef int entry_filter(const struct dirent *entry);
typedef int entry_order(const struct dirent **a, const struct dirent **b);
/* clang-format on */

/* The list loses the entry if memory runs out. */
static int insert(struct dirent ***list, int count, const struct dirent *entry, entry_order *order)
{
    struct dirent **longer = realloc(*list, ((size_t)count + 1) * sizeof(struct dirent *));
    struct dirent *copy = longer ? malloc(sizeof *copy) : NULL;
    *list = longer ? longer : *list;
    if (!copy) {
        return count;
    }
    int at = count;
    for (; at > 0 && order && order(&(const struct dirent *){longer[at - 1]}, &entry) > 0; at--) {
        longer[at] = longer[at - 1];
    }
    *copy = *entry;
    longer[at] = copy;
    return count + 1;
}

/* The C library's own does not go through readdir(). */
HOOK(int, scandir, const char *path, struct dirent ***list, entry_filter *filter,
     entry_order *order)
{
    int count = NEXT(scandir)(path, list, filter, order);
    for (size_t i = 0; count >= 0 && added_name(i) && is_dev(AT_FDCWD, path); i++) {
        struct dirent entry = {.d_ino = 1, .d_type = DT_CHR};
        snprintf(entry.d_name, sizeof entry.d_name, "%s", added_name(i));
        count = !filter || filter(&entry) ? insert(list, count, &entry, order) : count;
    }
    return count;
}
