/* The folder of `render --frames`. Where another output lies in it too, a frame might have that
 * one's name. The frames then wait until the end, so that a refusal has changed nothing. */
#ifndef LCDEMU_CLI_FRAME_FOLDER_H
#define LCDEMU_CLI_FRAME_FOLDER_H

#include "os/ledger.h"

#include <stdio.h>

/* Fill in the first three; the rest starts as zero. With no path it does nothing. */
typedef struct frame_folder {
    const char *path;
    const ledger *files;
    unsigned scale;

    FILE *waiting;
    bool refused;
} frame_folder;

bool frame_folder_open(frame_folder *f, lcdemu_error *error);
bool frame_folder_add(frame_folder *f, const char *name, const lcdemu_picture *picture,
                      lcdemu_error *error);

/* Writes the frames that wait, unless one was refused. */
bool frame_folder_close(frame_folder *f, lcdemu_error *error);

#endif
