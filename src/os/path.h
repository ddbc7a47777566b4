/* Paths as text, and where they lead. On Windows a backslash parts them too, and letter case does
 * not count. A function that returns `char *` gives a string to free, or NULL with errno set. */
#ifndef LCDEMU_OS_PATH_H
#define LCDEMU_OS_PATH_H

#include <lcdemu/lcdemu.h>

typedef struct path_list {
    const char *const *paths; /* "-" is standard input */
    size_t count;
} path_list;

/* The last part, within `path`: all of it if there is no folder, and "" after a last slash. */
const char *path_name(const char *path);

/* What holds the last part: "a" for "a/b" and "a/b/", and "." for "b". A root holds itself. */
char *path_folder(const char *path);

/* "FOLDER/NAMESUFFIX" */
char *path_join(const char *folder, const char *name, const char *suffix);

/* Where `path` leads when it stands in the file or link `origin`. */
char *path_beside(const char *origin, const char *path);

/* In any letter case. */
bool path_has_suffix(const char *path, const char *suffix);

/* Follows the last part for as long as it is a link, also to a file that is yet to be made. */
char *path_follow(const char *path);

/* One spelling for all that lead to one place, whether or not it exists yet. For comparing only. */
char *path_resolve(const char *path);

/* The same, but a link that is the last part stands for itself. */
char *path_resolve_entry(const char *path);

/* The open descriptor that a path like /dev/stderr or /dev/fd/3 stands for; else -1. */
int path_descriptor(const char *path);

/* For "-", and for any name of the file or pipe that standard output is. The second has no "-". */
bool path_is_standard_output(const char *path);
bool path_is_standard_error(const char *path);

/* Fails with "PATH: WHAT: " and the words for errno. */
bool fail_on_path(lcdemu_error *error, const char *path, const char *what);

#endif
