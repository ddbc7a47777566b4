#include "os/folder.h"

#include "os/file.h"
#include "os/path.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static bool is_folder(const char *path)
{
    file_facts facts;
    return file_look(path, &facts) && facts.kind == ENTRY_FOLDER;
}

/* A link to a folder that is yet to be made is followed. */
static bool make(const char *path)
{
    file_facts facts;
    if (file_look(path, &facts)) {
        errno = ENOTDIR;
        return facts.kind == ENTRY_FOLDER;
    }
    char *target = errno == ENOENT ? path_follow(path) : NULL;
    char *parent = target ? path_folder(target) : NULL;
    errno = parent ? ENOENT : errno;
    bool good = parent && strcmp(parent, target) != 0 && make(parent) &&
                (folder_create(target) || (errno == EEXIST && is_folder(target)));
    free(parent);
    free(target);
    return good;
}

bool folder_make(const char *path, lcdemu_error *error)
{
    return make(path) || fail_on_path(error, path, "cannot write");
}

typedef struct gathering {
    const char *folder, *suffix;
    listing *found;
    size_t room;
} gathering;

static bool has_room(gathering *g)
{
    if (g->found->count < g->room) {
        return true;
    }
    g->room = 2 * g->room + 16;
    char **paths = realloc((void *)g->found->paths, g->room * sizeof *paths);
    g->found->paths = paths ? paths : g->found->paths;
    return paths != NULL;
}

static bool gather(void *context, const char *name)
{
    gathering *g = context;
    if (name[0] == '.' || !path_has_suffix(name, g->suffix)) {
        return true;
    }
    char *path = has_room(g) ? path_join(g->folder, name, "") : NULL;
    if (!path) {
        return false;
    }
    if (is_folder(path)) {
        free(path);
    } else {
        g->found->paths[g->found->count++] = path;
    }
    return true;
}

static int by_bytes(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

bool folder_list(const char *path, const char *suffix, listing *found, lcdemu_error *error)
{
    *found = (listing){0};
    if (!folder_visit(path, gather, &(gathering){path, suffix, found, 0}) && errno != ENOENT) {
        return fail_on_path(error, path, "cannot list");
    }
    if (found->count) {
        qsort((void *)found->paths, found->count, sizeof *found->paths, by_bytes);
    }
    return true;
}

void listing_free(listing *found)
{
    while (found->count) {
        free(found->paths[--found->count]);
    }
    free((void *)found->paths);
    found->paths = NULL;
}
