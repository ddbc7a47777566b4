/* File names as short as the window needs them. */
#ifndef LCDEMU_VIEW_NAMES_H
#define LCDEMU_VIEW_NAMES_H

#include <string.h>

/* Of a path, or of a place like "traces/demo.trace:12". */
static inline const char *without_folder(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

#endif
