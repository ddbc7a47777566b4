/* Solomon Systech SSD1306: 128 x 64 mono OLED controller with a charge pump.
 *
 * Pins: RES# CS# D/C# (SA0) R/W# (WR#) E (RD#) D7..0 (SDIN, SCLK) FR; straps BS2..0.
 * Follows datasheet Rev 1.1, sections 8 to 10 and 13, and its charge pump note. The later commands
 * 23h, 2Ch, 2Dh, ADh and D6h follow the SSD1315's datasheet. Not modelled: the 100 ms in which the
 * pump starts. See docs/chips/ssd1306.md. */
#ifndef LCDEMU_SSD1306_H
#define LCDEMU_SSD1306_H

#include "families/oled.h"

enum { FADE_OUT = 2, FADE_BLINK = 3 };

typedef struct ssd1306_motion {
    bool set_up;          /* a scroll, since reset */
    unsigned waited;      /* frames, since the scroll's last step */
    unsigned rows_up;     /* how far the vertical scroll has come */
    uint64_t fade_frames; /* since 23h */
    lcdemu_time content_scroll_ends;
} ssd1306_motion;

typedef struct ssd1306 {
    paged paged;
    ssd1306_motion motion;
} ssd1306;

/* motion.c: what the commands set off */
void ssd1306_set_up_horizontal(chip *c);
void ssd1306_set_up_diagonal(chip *c);
void ssd1306_switch_scroll(chip *c);
void ssd1306_scroll_content(chip *c);
void ssd1306_restart_fade(chip *c);

/* motion.c: the model's hooks */
bool ssd1306_frames_began(chip *c, uint64_t count);
scan_line ssd1306_line(const chip *c, unsigned bank, unsigned n);
void ssd1306_why_blank(const chip *c, remark *missing);
void ssd1306_currents(const chip *c, double *microamps);
void ssd1306_figures(const chip *c, figures *f);

#endif
