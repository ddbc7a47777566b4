/* Screenshots, each under a name of its own. */
#ifndef LCDEMU_VIEW_SCREENSHOT_H
#define LCDEMU_VIEW_SCREENSHOT_H

#include <lcdemu/lcdemu.h>

typedef struct screenshot_name {
    char text[32];
} screenshot_name;

/* Saves in the working folder, as the first of lcdemu-0001.png and so on that does not exist. */
bool screenshot_save(const lcdemu_picture *picture, screenshot_name *name, lcdemu_error *error);

#endif
