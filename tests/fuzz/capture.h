/* Plays a capture that lies in memory, through the same code as a file. */
#ifndef LCDEMU_TESTS_FUZZ_CAPTURE_H
#define LCDEMU_TESTS_FUZZ_CAPTURE_H

#include "fuzz.h"
#include "playback/playback.h"

#include <stdio.h>

/* A few bytes may stand for many samples, so a run stops after this many events. */
enum { MOST_EVENTS = 3000 };

static inline void play_file(const char *path, const char *chip_name, const char *pins)
{
    playback p = {0};
    lcdemu_error error;
    playback_options options = {.files = {&path, 1}, .setup.chip = chip_name, .pins = pins};
    bool open = playback_open(&p, &options, NULL, &error);
    for (int i = 0; open && !p.over && i < MOST_EVENTS; i++) {
        open = playback_step(&p, LCDEMU_FOREVER, &error) != LCDEMU_PLAY_FAILED;
    }
    playback_close(&p);
}

enum { WITH_NO_CHIP = 17, WITH_NO_PINS = 2 };

/* `choice` picks the chip or none, and whether the pins are named. */
static inline void play_capture(const void *data, size_t size, size_t choice)
{
    static FILE *file;
    char path[40];
    file = file ? freopen(NULL, "w+b", file) : tmpfile();
    if (!file || fwrite(data, 1, size, file) != size || fflush(file) != 0) {
        abort();
    }
    snprintf(path, sizeof path, "/dev/fd/%d", fileno(file));
    play_file(path,
              choice % WITH_NO_CHIP == 0 ? NULL
              : choice % 2               ? "st75256"
                                         : "st7775r",
              choice % 7 ? NULL : "dc=dc,wr=wr,data=d0..d7");
}

#endif
