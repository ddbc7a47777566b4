/* A panel given as a file. The library reads no files, so the programs do. */
#ifndef LCDEMU_PLAYBACK_PANEL_FILE_H
#define LCDEMU_PLAYBACK_PANEL_FILE_H

#include <lcdemu/trace.h>

/* A path ends in .json or has a slash; a built-in name does neither. */
bool panel_is_file(const char *panel);

/* If the setup's panel is a path, replaces it with the file's text. The caller frees `*text`. */
bool panel_file_load(lcdemu_setup *setup, char **text, lcdemu_error *error);

#endif
