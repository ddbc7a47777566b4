#include "capture/formats/vcd_writer.h"

#include "base/text.h"
#include "os/spool.h"

#include <errno.h>
#include <string.h>

typedef struct change {
    lcdemu_time time;
    lcdemu_pins levels;
} change;

/* Bits that no pin has mark a change as something else. */
#define IS_WORD (UINT64_C(1) << 63)
#define IS_COMMAND (UINT64_C(1) << 62) /* its name follows */

enum { NAME_SIZE = 64 };

static bool fail_to_keep(lcdemu_error *error)
{
    return fail(error, "cannot keep the waveform in a temporary file: %s", strerror(errno));
}

bool waveform_begin(waveform *w, lcdemu_pins levels, lcdemu_error *error)
{
    *w = (waveform){.changes = spool_open(error),
                    .first = levels,
                    .levels = levels,
                    .tick = LCDEMU_US,
                    .marked = UINT64_MAX};
    return w->changes != NULL;
}

static void fit_tick(waveform *w, lcdemu_time time)
{
    while (time % w->tick) {
        w->tick /= 10;
    }
}

void waveform_add(waveform *w, lcdemu_time time, lcdemu_pins levels)
{
    if (levels == w->levels) {
        return;
    }
    if (time == w->marked) {
        w->delay += LCDEMU_NS;
        w->marked = UINT64_MAX;
    }
    change added = {time + w->delay, levels};
    fwrite(&added, sizeof added, 1, w->changes);
    fit_tick(w, added.time - added.time % LCDEMU_NS);
    w->changed |= levels ^ w->levels;
    w->levels = levels;
    w->last = time;
}

void waveform_add_word(waveform *w, lcdemu_time time, uint32_t word)
{
    fwrite(&(change){time + w->delay, IS_WORD | word}, sizeof(change), 1, w->changes);
}

/* A value ends at white space. */
void waveform_add_command(waveform *w, lcdemu_time time, const char *name)
{
    char text[NAME_SIZE] = "";
    for (size_t i = 0; name[i] && i + 1 < sizeof text; i++) {
        text[i] = (char)(name[i] > ' ' ? name[i] : '_');
    }
    fwrite(&(change){time + w->delay, IS_COMMAND}, sizeof(change), 1, w->changes);
    fwrite(text, sizeof text, 1, w->changes);
}

void waveform_mark(waveform *w, lcdemu_time time)
{
    if (time == w->last && w->changed) {
        fit_tick(w, time);
        w->marked = time;
    }
}

bool waveform_is_good(const waveform *w, lcdemu_error *error)
{
    return !w->changes || !ferror(w->changes) || fail_to_keep(error);
}

void waveform_free(waveform *w)
{
    spool_close(w->changes);
    *w = (waveform){0};
}

/* The time has been written. */
static void put_change(const waveform *w, vcd_text *out, change next)
{
    char name[NAME_SIZE];
    if (next.levels & IS_COMMAND) {
        if (fread(name, sizeof name, 1, w->changes) == 1) {
            vcd_text_command(out, name);
        }
    } else if (next.levels & IS_WORD) {
        vcd_text_word(out, (uint32_t)next.levels);
    } else {
        vcd_text_levels(out, next.levels);
    }
}

bool waveform_write_vcd(waveform *w, const waveform_origin *origin, lcdemu_pins pins,
                        lcdemu_time end, FILE *stream, lcdemu_error *error)
{
    if (ferror(w->changes) || fseek(w->changes, 0, SEEK_SET) != 0) {
        return fail_to_keep(error);
    }
    vcd_text out = {.stream = stream, .pins = pins};
    if (!vcd_text_begin(&out, origin, w->tick, w->first)) {
        return fail(error, "out of memory");
    }
    for (change next; !ferror(stream) && fread(&next, sizeof next, 1, w->changes) == 1;) {
        if (next.levels & (IS_WORD | IS_COMMAND) || (next.levels ^ out.levels) & pins) {
            vcd_text_time(&out, next.time / w->tick);
            put_change(w, &out, next);
        }
    }
    /* sigrok shows a change only if some time follows it. */
    uint64_t end_tick = (end + w->delay) / w->tick;
    vcd_text_time(&out, end_tick > out.ticks ? end_tick : out.ticks + 1);
    return waveform_is_good(w, error);
}
