#include "os/path.h"

#include "base/place.h"
#include "base/text.h"
#include "os/file.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#ifdef _WIN32
enum { HAS_DRIVES = true, IGNORES_CASE = true };
#elif defined(__APPLE__)
enum { HAS_DRIVES = false, IGNORES_CASE = true };
#else
enum { HAS_DRIVES = false, IGNORES_CASE = false };
#endif

enum { MOST_LINKS = 40 };

/* ---- As text ---- */

static bool is_slash(char c)
{
    return c == '/' || (HAS_DRIVES && c == '\\');
}

/* Of "/", "C:" or "C:\". */
static size_t root_size(const char *path)
{
    size_t drive = HAS_DRIVES && path[0] && path[1] == ':' ? 2 : 0;
    return drive + is_slash(path[drive]);
}

static size_t skip_back(const char *path, size_t end, bool over_slashes)
{
    while (end > root_size(path) && is_slash(path[end - 1]) == over_slashes) {
        end--;
    }
    return end;
}

static char *glue(const char *start, size_t size, const char *second, const char *third,
                  const char *fourth)
{
    size_t whole = size + strlen(second) + strlen(third) + strlen(fourth) + 1;
    char *text = whole > size ? malloc(whole) : NULL;
    if (text) {
        snprintf(text, whole, "%.*s%s%s%s", (int)size, start, second, third, fourth);
    }
    return text;
}

static char *without_last_slashes(const char *path)
{
    return glue(path, skip_back(path, strlen(path), true), "", "", "");
}

const char *path_name(const char *path)
{
    return path + skip_back(path, strlen(path), false);
}

char *path_folder(const char *path)
{
    size_t name = skip_back(path, skip_back(path, strlen(path), true), false);
    return glue(path, skip_back(path, name, true), name ? "" : ".", "", "");
}

static bool is_absolute(const char *path)
{
    return root_size(path) > 0;
}

char *path_join(const char *folder, const char *name, const char *suffix)
{
    return glue(folder, strlen(folder), *path_name(folder) ? "/" : "", name, suffix);
}

char *path_beside(const char *origin, const char *path)
{
    size_t size = is_absolute(path) ? 0 : (size_t)(path_name(origin) - origin);
    return glue(origin, size, path, "", "");
}

bool path_has_suffix(const char *path, const char *suffix)
{
    size_t length = strlen(path);
    return length >= strlen(suffix) && text_same(path + length - strlen(suffix), suffix);
}

bool fail_on_path(lcdemu_error *error, const char *path, const char *what)
{
    const char *cause = strerror(errno);
    return fail(error, "%s: %s: %s", format_place(path, 0).text, what, cause);
}

/* ---- Links ---- */

/* Frees `old`, as a step from one path to the next. */
static char *replace(char *old, char *next)
{
    int cause = errno;
    free(old);
    errno = cause;
    return next;
}

/* The system's links to open files say nothing of use, like "pipe:[12]". */
static int descriptor_at(const char *path)
{
    const char *name = path_name(path);
    if (!*name || strlen(name) > 9 || name[strspn(name, "0123456789")]) {
        return -1;
    }
    char *folder = path_folder(path);
    char *real = folder ? replace(folder, file_real_path(folder)) : NULL;
    char *descriptors = file_real_path("/dev/fd");
    bool is_one = real && descriptors && strcmp(real, descriptors) == 0;
    free(real);
    free(descriptors);
    return is_one ? (int)strtol(name, NULL, 10) : -1;
}

char *path_follow(const char *path)
{
    char *at = text_copy(path);
    for (int links = 0; at && links < MOST_LINKS; links++) {
        char *link = descriptor_at(at) < 0 ? file_link_text(at) : NULL;
        if (!link) {
            return at;
        }
        at = replace(at, replace(link, path_beside(at, link)));
    }
    errno = at ? ELOOP : errno;
    return replace(at, NULL);
}

int path_descriptor(const char *path)
{
    char *end = path_follow(path);
    int descriptor = end ? descriptor_at(end) : -1;
    free(end);
    return descriptor;
}

static bool names_descriptor(const char *path, int descriptor)
{
    file_facts named;
    file_facts standard;
    return path_descriptor(path) == descriptor ||
           (file_look(path, &named) && named.kind != ENTRY_DEVICE &&
            descriptor_look(descriptor, &standard) && file_is_same(&named, &standard));
}

bool path_is_standard_output(const char *path)
{
    return strcmp(path, "-") == 0 || names_descriptor(path, STANDARD_OUTPUT);
}

bool path_is_standard_error(const char *path)
{
    return names_descriptor(path, STANDARD_ERROR);
}

/* ---- One spelling ---- */

static char *resolve(const char *path, int *steps);

static char *resolve_entry(const char *path, int *steps)
{
    char *entry = without_last_slashes(path);
    char *folder = entry ? path_folder(entry) : NULL;
    folder = folder ? replace(folder, resolve(folder, steps)) : NULL;
    if (!folder || strcmp(path_name(entry), ".") == 0) {
        return replace(entry, folder);
    }
    bool goes_up = strcmp(path_name(entry), "..") == 0;
    char *resolved = goes_up ? path_folder(folder) : path_join(folder, path_name(entry), "");
    return replace(entry, replace(folder, resolved));
}

/* `steps` ends a circle of links, and the search for a root that is not there. */
static char *resolve(const char *path, int *steps)
{
    char *real = file_real_path(path);
    if (real || errno != ENOENT || ++*steps > 8 * MOST_LINKS) {
        return real;
    }
    char *entry = resolve_entry(path, steps);
    char *link = entry ? file_link_text(entry) : NULL;
    if (!link) {
        return entry;
    }
    char *next = replace(entry, replace(link, path_beside(entry, link)));
    return next ? replace(next, resolve(next, steps)) : NULL;
}

/* A path that the system cannot follow, as below a folder that we may not read, stays as it is. */
static char *folded(char *resolved, const char *path)
{
    char *spelling = resolved ? resolved : text_copy(path);
    for (char *c = spelling; c && *c && IGNORES_CASE; c++) {
        *c = (char)(is_slash(*c) ? '/' : *c >= 'A' && *c <= 'Z' ? *c - 'A' + 'a' : *c);
    }
    return spelling;
}

char *path_resolve(const char *path)
{
    return folded(resolve(path, &(int){0}), path);
}

char *path_resolve_entry(const char *path)
{
    return folded(resolve_entry(path, &(int){0}), path);
}
