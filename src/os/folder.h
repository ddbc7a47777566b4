/* Folders as a whole. Messages name the path. */
#ifndef LCDEMU_OS_FOLDER_H
#define LCDEMU_OS_FOLDER_H

#include <lcdemu/lcdemu.h>

/* Makes a folder and its parents, where they are missing. */
bool folder_make(const char *path, lcdemu_error *error);

typedef struct listing {
    char **paths; /* "FOLDER/NAME", in the order of their bytes */
    size_t count;
} listing;

/* What the folder holds with this suffix, but for hidden files and inner folders. A missing folder
 * holds nothing. Call listing_free() even if this fails. */
bool folder_list(const char *path, const char *suffix, listing *found, lcdemu_error *error);
void listing_free(listing *found);

#endif
