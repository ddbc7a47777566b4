/* Output that appears whole or not at all. It is written beside its path and renamed at the end, so
 * a full disk leaves the old file as it was. "-", /dev/stdout, devices and pipes are written
 * directly. Messages name the path. */
#ifndef LCDEMU_OS_OUTPUT_FILE_H
#define LCDEMU_OS_OUTPUT_FILE_H

#include <lcdemu/lcdemu.h>
#include <stdio.h>

typedef struct path_list {
    const char *const *paths; /* "-" is standard input */
    size_t count;
} path_list;

typedef struct output_file {
    FILE *stream; /* need not be checked after each write: output_commit() does that */
    const char *path;
    char *target, *temporary; /* NULL when written directly */
} output_file;

/* Fails if `path` is one of `inputs` under any name. `inputs` may be NULL. */
bool output_check(const char *path, const path_list *inputs, lcdemu_error *error);

/* Does output_check() first. After success, call one of the next two. */
bool output_open(output_file *file, const char *path, const path_list *inputs, lcdemu_error *error);
bool output_commit(output_file *file, lcdemu_error *error);
void output_discard(output_file *file);

/* For stopping early: fails if a write to the stream has. */
bool output_is_good(const output_file *file, lcdemu_error *error);

/* Makes a folder and its parents, where they are missing. */
bool output_make_folder(const char *path, lcdemu_error *error);

/* Returns "FOLDER/NAMESUFFIX", to free; NULL if memory ran out. */
char *path_join(const char *folder, const char *name, const char *suffix);

bool path_is_standard_output(const char *path);

/* In any letter case. */
bool path_has_suffix(const char *path, const char *suffix);

#endif
