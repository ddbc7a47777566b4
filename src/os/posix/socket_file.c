/* Unix sockets, and their files. */
#include "os/socket_side.h"

#include "base/text.h"
#include "os/console.h"

#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

#define OWN_FOLDER "/lcdemu-XXXXXX"
#define OWN_SOCKET "/lcd.sock"

enum { PATH_SIZE = sizeof((struct sockaddr_un){0}).sun_path };

/* A socket of the other type is turned down by a live server too, but for another cause, and that
 * server does not take it for a client. */
static bool is_stale(const struct sockaddr_un *where)
{
    int probe = socket(AF_UNIX, SOCK_DGRAM, 0);
    bool stale = probe >= 0 && connect(probe, (const struct sockaddr *)where, sizeof *where) != 0 &&
                 errno == ECONNREFUSED;
    socket_close(probe);
    return stale;
}

static bool make_way(const struct sockaddr_un *where, lcdemu_error *error)
{
    struct stat old;
    if (lstat(where->sun_path, &old) != 0) {
        return true;
    }
    if (!S_ISSOCK(old.st_mode)) {
        return fail(error, "a file that is no socket is in the way");
    }
    if (!is_stale(where)) {
        return fail(error, "the socket is in use by another program");
    }
    return unlink(where->sun_path) == 0 || fail(error, "%s", strerror(errno));
}

bool listener_open_unix(listener *l, const char *path, lcdemu_error *error)
{
    struct sockaddr_un where = {.sun_family = AF_UNIX};
    struct stat made = {0};
    if (!path[0] || strlen(path) >= PATH_SIZE) {
        return fail(error, "a socket's path has 1 to %d characters", PATH_SIZE - 1);
    }
    memcpy(where.sun_path, path, strlen(path));
    if (!make_way(&where, error)) {
        return false;
    }
    socket_id s = side_listen((const struct sockaddr *)&where, sizeof where, error);
    lstat(path, &made);
    *l = (listener){.socket = s, .device = (uint64_t)made.st_dev, .inode = made.st_ino};
    text_append(l->path, sizeof l->path, "%s", path);
    text_append(l->address, sizeof l->address, "unix:%s", path);
    return s != NO_SOCKET;
}

/* With the files that a child process has put there. */
static void remove_folder(const char *path)
{
    DIR *folder = opendir(path);
    if (folder) {
        for (const struct dirent *entry; (entry = readdir(folder));) {
            unlinkat(dirfd(folder), entry->d_name, 0);
        }
        closedir(folder);
    }
    rmdir(path);
}

/* The path has to be short, and to hold wherever the child goes. */
static const char *folder_for_sockets(void)
{
    const char *wished = console_variable("TMPDIR");
    bool fits = wished && strlen(wished) + sizeof OWN_FOLDER OWN_SOCKET <= PATH_SIZE;
    return fits && wished[0] == '/' ? wished : "/tmp";
}

bool listener_open_private(listener *l, lcdemu_error *error)
{
    char folder[PATH_SIZE] = "";
    char path[PATH_SIZE] = "";
    text_append(folder, sizeof folder, "%s" OWN_FOLDER, folder_for_sockets());
    if (!mkdtemp(folder)) {
        return fail(error, "cannot make a folder in %s: %s", folder_for_sockets(), strerror(errno));
    }
    text_append(path, sizeof path, "%s" OWN_SOCKET, folder);
    l->in_own_folder = listener_open_unix(l, path, error);
    if (!l->in_own_folder) {
        remove_folder(folder);
    }
    return l->in_own_folder;
}

void listener_close(listener *l)
{
    struct stat now;
    if (l->in_own_folder) {
        l->path[strlen(l->path) - strlen(OWN_SOCKET)] = '\0';
        remove_folder(l->path);
    } else if (l->path[0] && lstat(l->path, &now) == 0 && (uint64_t)now.st_dev == l->device &&
               now.st_ino == l->inode) {
        unlink(l->path);
    }
    socket_close(l->socket);
    *l = (listener){.socket = NO_SOCKET};
}
