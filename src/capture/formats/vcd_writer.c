#include "capture/formats/vcd_writer.h"

#include "base/bits.h"
#include "base/text.h"
#include "base/units.h"
#include "os/spool.h"
#include "trace/names.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>

typedef struct change {
    lcdemu_time time;
    lcdemu_pins levels;
} change;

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

/* Letters, which no reader takes for anything else: there are 52 of them, and 52 pins. */
static char identifier(unsigned bit)
{
    return (char)(bit < 26 ? 'A' + bit : 'a' + bit - 26);
}

static void declare(FILE *stream, const pin_name *pin, lcdemu_pins pins)
{
    for (lcdemu_pins left = pin->mask & pins; left; left &= left - 1) {
        unsigned bit = lowest_bit(left);
        fprintf(stream, "$var wire 1 %c %s", identifier(bit), pin->name);
        if (pin->mask >> pin_shift(pin) > 1) {
            fprintf(stream, "%u", bit - pin_shift(pin));
        }
        fputs(" $end\n", stream);
    }
}

static void put_levels(FILE *stream, lcdemu_pins pins, lcdemu_pins levels)
{
    char lines[3 * 64];
    size_t size = 0;
    for (; pins; pins &= pins - 1) {
        unsigned bit = lowest_bit(pins);
        lines[size++] = levels >> bit & 1 ? '1' : '0';
        lines[size++] = identifier(bit);
        lines[size++] = '\n';
    }
    fwrite(lines, 1, size, stream);
}

/* Takes a text trace's header, which comes a whole line at a time. */
static void put_remark(void *stream, const void *line, size_t size)
{
    fprintf(stream, "$comment lcdemu %.*s $end\n", (int)size - 1, (const char *)line);
}

static bool put_origin(const waveform_origin *origin, FILE *stream)
{
    fprintf(stream, "$version lcdemu %s $end\n", lcdemu_version());
    lcdemu_writer *writer = lcdemu_writer_create(LCDEMU_TEXT, put_remark, stream);
    if (!writer) {
        return false;
    }
    lcdemu_writer_put_setup(writer, &origin->setup);
    lcdemu_writer_destroy(writer);
    if (origin->sample_period) {
        fprintf(stream, "$comment lcdemu sample-period %s $end\n",
                format_time(origin->sample_period).text);
    }
    return true;
}

static void put_header(const waveform *w, const char *scope, lcdemu_pins pins, FILE *stream)
{
    fprintf(stream, "$timescale %s $end\n$scope module %s $end\n", format_time(w->tick).text,
            scope);
    for (size_t i = 0; pin_name_at(i); i++) {
        declare(stream, pin_name_at(i), pins);
    }
    fputs("$upscope $end\n$enddefinitions $end\n#0\n$dumpvars\n", stream);
    put_levels(stream, pins, w->first);
    fputs("$end\n", stream);
}

bool waveform_write_vcd(waveform *w, const waveform_origin *origin, lcdemu_pins pins,
                        lcdemu_time end, FILE *stream, lcdemu_error *error)
{
    if (ferror(w->changes) || fseek(w->changes, 0, SEEK_SET) != 0) {
        return fail_to_keep(error);
    }
    if (!put_origin(origin, stream)) {
        return fail(error, "out of memory");
    }
    put_header(w, origin->setup.chip, pins, stream);
    change last = {0, w->first};
    for (change next; !ferror(stream) && fread(&next, sizeof next, 1, w->changes) == 1;) {
        lcdemu_pins changed = (next.levels ^ last.levels) & pins;
        if (changed && next.time / w->tick > last.time / w->tick) {
            fprintf(stream, "#%" PRIu64 "\n", next.time / w->tick);
            last.time = next.time;
        }
        put_levels(stream, changed, next.levels);
        last.levels = next.levels;
    }
    /* sigrok shows a change only if some time follows it. */
    uint64_t end_tick = (end + w->delay) / w->tick;
    uint64_t last_tick = last.time / w->tick;
    fprintf(stream, "#%" PRIu64 "\n", end_tick > last_tick ? end_tick : last_tick + 1);
    return waveform_is_good(w, error);
}
