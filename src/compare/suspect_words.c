#include "compare/suspect.h"

#include "base/text.h"

#include <lcdemu/inspect.h>
#include <stdlib.h>

/* Starts another item of the symptom's list. */
static void add_symptom(suspect_words *w, const char *text)
{
    text_list(w->symptom, sizeof w->symptom, text);
}

static void add_orientation(suspect_words *w, const suspect *t)
{
    static const char *const upright[] = {NULL, "mirrored left to right", "mirrored top to bottom",
                                          "rotated by 180 degrees"};
    static const char *const transposed[] = {
        "mirrored about the diagonal from the top left", "rotated by 90 degrees clockwise",
        "rotated by 90 degrees anticlockwise", "mirrored about the diagonal from the top right"};
    size_t mirrors = (size_t)t->mirror_x + 2 * (size_t)t->mirror_y;
    if (t->order == ORDER_TRANSPOSED) {
        add_symptom(w, transposed[mirrors]);
        return;
    }
    if (t->order != ORDER_KEPT) {
        add_symptom(w, t->order == ORDER_BY_COLUMNS ? "filled by columns instead of rows"
                                                    : "filled by rows instead of columns");
    }
    if (mirrors) {
        add_symptom(w, upright[mirrors]);
    }
}

static void add_shift(suspect_words *w, int by, const char *back, const char *forth, bool wraps)
{
    if (by) {
        add_symptom(w, "shifted");
        text_append(w->symptom, sizeof w->symptom, " by %d pixel%s %s%s", abs(by),
                    abs(by) == 1 ? "" : "s", by < 0 ? back : forth,
                    wraps ? " (wrapping around)" : "");
    }
}

static void add_bands(suspect_words *w, bands b)
{
    const char *line = b.upright ? "column" : "row";
    if (b.size) {
        add_symptom(w, "each");
        text_append(w->symptom, sizeof w->symptom, " %d-%s band turned over", b.size, line);
    }
    if (b.size && b.start) {
        text_append(w->symptom, sizeof w->symptom, " (counting from %s %d)", line, b.start);
    }
}

static void add_cause(suspect_words *w, lcdemu_symptom symptom, const lcdemu_display *display)
{
    const char *cause = lcdemu_cause(display, symptom);
    if (cause) {
        text_append(w->cause, sizeof w->cause, "%s%s", w->cause[0] ? "; and " : "", cause);
    }
}

static void add_causes(suspect_words *w, const suspect *t, const lcdemu_display *display)
{
    const bool shows[] = {
        [LCDEMU_MIRRORED_X] = t->mirror_x,
        [LCDEMU_MIRRORED_Y] = t->mirror_y,
        [LCDEMU_TRANSPOSED] = t->order != ORDER_KEPT,
        [LCDEMU_SHIFTED_X] = t->right != 0,
        [LCDEMU_SHIFTED_Y] = t->down != 0,
        [LCDEMU_RED_BLUE_SWAPPED] = t->red_blue_swapped,
        [LCDEMU_INVERTED] = t->inverted,
        [LCDEMU_BANDS_TURNED] = t->turned.size != 0,
        [LCDEMU_BYTES_SWAPPED] = t->bytes_swapped,
    };
    for (size_t i = 0; i < COUNT_OF(shows); i++) {
        if (shows[i]) {
            add_cause(w, (lcdemu_symptom)i, display);
        }
    }
}

suspect_words suspect_describe(const suspect *s, const lcdemu_display *display)
{
    suspect_words w = {"", ""};
    add_orientation(&w, s);
    add_shift(&w, s->right, "to the left", "to the right", s->wraps);
    add_shift(&w, s->down, "up", "down", s->wraps);
    add_bands(&w, s->turned);
    if (s->bytes_swapped) {
        add_symptom(&w, "with the two bytes of each pixel swapped");
    }
    if (s->red_blue_swapped) {
        add_symptom(&w, "red and blue swapped");
    }
    if (s->inverted) {
        add_symptom(&w, "inverted");
    }
    add_causes(&w, s, display);
    return w;
}

static const char *format_name(unsigned bits)
{
    if (bits < 12) {
        return bits == 1 ? "mono" : "grey";
    }
    return bits == 12 ? "RGB444" : bits == 16 ? "RGB565" : "RGB666";
}

suspect_words window_suspect_describe(const window_suspect *s, const lcdemu_display *display)
{
    suspect_words w = {"", ""};
    if (s->sent) {
        text_append(w.symptom, sizeof w.symptom,
                    "in the wrong pixel format: sent as %u-bit %s, taken as %u-bit %s", s->sent,
                    format_name(s->sent), s->taken, format_name(s->taken));
    } else {
        text_append(w.symptom, sizeof w.symptom,
                    "with its %s sheared: the window %u,%u..%u,%u is %d pixel%s too %s",
                    s->upright ? "columns" : "rows", s->write.left, s->write.top, s->write.right,
                    s->write.bottom, abs(s->too_wide), abs(s->too_wide) == 1 ? "" : "s",
                    s->too_wide > 0 ? "wide" : "narrow");
    }
    add_cause(&w, s->sent ? LCDEMU_PIXEL_FORMAT : LCDEMU_SHEARED, display);
    return w;
}
