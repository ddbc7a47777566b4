/* Screenshots, each under a name of its own. */
#ifndef LCDEMU_VIEW_SCREENSHOT_H
#define LCDEMU_VIEW_SCREENSHOT_H

#include "os/ledger.h"

typedef struct screenshot_name {
    char text[32];
} screenshot_name;

/* Saves in the working folder, as the first of lcdemu-0001.png and so on that does not exist and is
 * not promised to anything in `files`, which may be NULL. */
bool screenshot_save(const lcdemu_picture *picture, ledger *files, screenshot_name *name,
                     lcdemu_error *error);

#endif
