/* What the window needs of the system beyond SDL. Only the window's backend links this. */
#ifndef LCDEMU_OS_DESKTOP_H
#define LCDEMU_OS_DESKTOP_H

#include <stdbool.h>
#include <stddef.h>

/* False if it is plain, without asking any server, that there is no screen. */
bool desktop_may_exist(void);

/* The file of a font that should be monospace. Returns false if there is none. */
bool desktop_find_font(char *path, size_t size);

/* Runs work that talks to the screen. If the screen goes away, the work is left where it stands and
 * this returns false, as it does at once from then on. */
bool desktop_guard(void (*work)(void *context), void *context);

#endif
