/* A second scan, as plain as can be: it visits every slot, asks the model about each line afresh
 * and paints it at once. Of the emulator it uses the model's hooks, the RAM and the held fields. */
#ifndef LCDEMU_TESTS_PROPERTIES_PLAIN_SCAN_H
#define LCDEMU_TESTS_PROPERTIES_PLAIN_SCAN_H

#include "display/display.h"

typedef struct plain_scan {
    lcdemu_display *display; /* on a panel that shows every output as it is */
    scan_mode mode;
    bool in_frame;
    unsigned slot;    /* the next */
    lcdemu_time when; /* it begins, unless HSYNC decides */
    uint64_t frames;
    lcdemu_pins video;
    lcdemu_picture picture;
    uint8_t rgb[RAM_MAX_ROWS * RAM_MAX_COLUMNS * 3];
} plain_scan;

void plain_scan_begin(plain_scan *p, lcdemu_display *display);

/* Call this before the display sees anything at `time`, and plain_scan_follow() after it has. */
void plain_scan_run(plain_scan *p, lcdemu_time time);
void plain_scan_follow(plain_scan *p);
void plain_scan_video(plain_scan *p, lcdemu_pins levels);

#endif
