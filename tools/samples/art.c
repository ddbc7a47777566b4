/* The test card. */
#include "sample.h"

#include "base/text.h"

#include <math.h>

enum { MARGIN = 8, LINE = 10 };

typedef struct palette {
    uint32_t paper, ink, faint, accent, band;
} palette;

static palette palette_of(const driver *d)
{
    if (!d->greys) {
        return (palette){0x292449, 0xffffff, 0xa5a2c6, 0xffc341, 0x000000};
    }
    return d->dark_ink ? (palette){0xffffff, 0x000000, 0x555555, 0x000000, 0xffffff}
                       : (palette){0x111111, 0xffffff, 0x999999, 0xdddddd, 0x000000};
}

static uint32_t grey(int level, int levels)
{
    return (uint32_t)(level * 255 / (levels - 1)) * 0x010101;
}

/* What the chip keeps of a colour: RGB565 widened by repeated bits, or the nearest grey. */
static void quantise(canvas *art, const driver *d)
{
    for (int i = 0; i < art->width * art->height * 3; i++) {
        unsigned v = art->rgb[i];
        unsigned level = i % 3 == 1 ? v >> 2 : (v >> 3) << 1 | v >> 7;
        art->rgb[i] = (uint8_t)(d->greys ? grey(((int)v * (d->greys - 1) + 127) / 255, d->greys)
                                         : level << 2 | level >> 4);
    }
}

static void draw_bars(canvas *art, const driver *d, area a)
{
    static const uint32_t bars[] = {0xffffff, 0xffff00, 0x00ffff, 0x00ff00,
                                    0xff00ff, 0xff0000, 0x0000ff, 0x000000};
    int count = d->greys ? d->greys : (int)COUNT_OF(bars);
    canvas_fill(art, a.x - 1, a.y - 1, a.width + 2, a.height + 2, palette_of(d).faint);
    for (int x = 0; x < a.width; x++) {
        int bar = x * count / a.width;
        canvas_fill(art, a.x + x, a.y, 1, a.height, d->greys ? grey(bar, count) : bars[bar]);
    }
}

static void draw_ramps(canvas *art, area a)
{
    static const uint32_t channels[] = {0x010000, 0x000100, 0x000001, 0x010101};
    for (int i = 0; i < 4; i++) {
        for (int x = 0; x < a.width; x++) {
            canvas_fill(art, a.x + x, a.y + i * a.height / 4, 1, a.height / 4,
                        (uint32_t)(x * 255 / (a.width - 1)) * channels[i]);
        }
    }
}

/* A damped wave over a dotted grid, shaded underneath. */
static void draw_chart(canvas *art, const driver *d, area a)
{
    palette p = palette_of(d);
    int before = 0;
    for (int x = 0; x < a.width; x++) {
        double t = (double)x / a.width;
        int y = a.y + (int)lround(a.height * (0.5 - 0.47 * sin(22 * t) * exp(-1.6 * t)));
        for (int below = y; below < a.y + a.height; below++) {
            int depth = (a.y + a.height - below) * 10 / a.height;
            canvas_fill(art, a.x + x, below, 1, 1, d->dark_ink ? 0xaaaaaa : grey(2 + depth, 16));
        }
        for (int row = 0; x % 4 == 0 && row <= 4; row++) {
            canvas_fill(art, a.x + x, a.y + row * (a.height - 1) / 4, 1, 1, p.faint);
        }
        canvas_line(art, a.x + x - (x > 0), x ? before : y, a.x + x, y, p.ink);
        before = y;
    }
}

/* A bus in miniature: a clock, and data that changes on its falling edges. */
static void draw_waves(canvas *art, uint32_t colour, area a)
{
    enum { PERIOD = 10, SWING = 6, BITS = 0x6b2d };
    for (int row = 0; row < 2; row++) {
        int before = 0;
        for (int x = 0; x < a.width; x++) {
            bool high = row ? BITS >> (x / PERIOD % 16) & 1 : x % PERIOD >= PERIOD / 2;
            int y = a.y + row * (a.height - SWING - 1) + (high ? 0 : SWING);
            canvas_line(art, a.x + x, x ? before : y, a.x + x, y, colour);
            before = y;
        }
    }
}

/* For 128x64 pixels of one bit. The band is the last three pages. */
static area draw_small_card(canvas *art, const driver *d)
{
    palette p = palette_of(d);
    canvas_fill(art, 0, 0, art->width, art->height, p.paper);
    canvas_fill(art, 0, 0, art->width, 20, p.ink);
    canvas_text(art, MARGIN, 3, "lcdemu", 2, p.paper);
    draw_waves(art, p.paper, (area){MARGIN + 76, 2, art->width - 2 * MARGIN - 76, 16});
    canvas_text(art, MARGIN, 26, d->title, 1, p.ink);
    canvas_text(art, art->width - MARGIN - canvas_text_width(d->features, 1), 26, d->features, 1,
                p.ink);
    canvas_fill(art, 0, 38, art->width, 1, p.ink);
    quantise(art, d);
    return (area){0, 40, art->width, art->height - 40};
}

area art_draw_card(canvas *art, const driver *d)
{
    if (art->height <= 64) {
        return draw_small_card(art, d);
    }
    palette p = palette_of(d);
    int inner = art->width - 2 * MARGIN;
    int band_lines = art->height < 160 ? 3 : 6;
    area band = {0, art->height - band_lines * LINE, art->width, band_lines * LINE};
    canvas_fill(art, 0, 0, art->width, art->height, p.paper);
    canvas_text(art, MARGIN, 7, "lcd", 3, p.ink);
    canvas_text(art, MARGIN + 54, 7, "emu", 3, p.accent);
    draw_waves(art, p.faint, (area){MARGIN + 114, 9, inner - 114, 19});
    canvas_text(art, MARGIN, 34, d->title, 1, p.ink);
    canvas_text(art, art->width - MARGIN - canvas_text_width(d->features, 1), 34, d->features, 1,
                p.faint);

    int room = band.y - 48 - MARGIN;
    int bars = d->greys ? room / 4 : room / 2;
    area rest = {MARGIN, 48 + bars + 6, inner, room - bars - 6};
    draw_bars(art, d, (area){MARGIN, 48, inner, bars});
    if (d->greys) {
        draw_chart(art, d, rest);
    } else {
        draw_ramps(art, rest);
    }
    canvas_fill(art, 0, band.y - 1, art->width, 1, p.accent);
    canvas_fill(art, band.x, band.y, band.width, band.height, p.band);
    quantise(art, d);
    return band;
}

void art_draw_log(canvas *art, const driver *d, area band)
{
    static const char *const lines[] = {"reset",       "power on",   "window set",
                                        "pixels sent", "display on", "scrolling"};
    palette p = palette_of(d);
    for (int i = 0; i < band.height / LINE - (d->scroll ? 0 : 2); i++) {
        int y = band.y + i * LINE + 2;
        canvas_text(art, MARGIN, y, ">", 1, p.accent);
        canvas_text(art, MARGIN + 12, y, lines[i], 1, p.ink);
        canvas_text(art, art->width - MARGIN - 11, y, "ok", 1, d->greys ? p.faint : 0x5ae77b);
    }
    quantise(art, d);
}

/* Steps are 4 pixels wide, since that is what a word of greys holds. */
area art_draw_progress(canvas *art, const driver *d, area band, int step, int steps)
{
    int cells = (band.width - 2 * MARGIN) / 4;
    int from = step * cells / steps;
    area changed = {MARGIN + 4 * from, band.y + band.height - 14,
                    4 * ((step + 1) * cells / steps - from), 8};
    for (int x = changed.x; x < changed.x + changed.width; x += 4) {
        canvas_fill(art, x, changed.y, 3, changed.height, palette_of(d).accent);
    }
    quantise(art, d);
    return changed;
}
