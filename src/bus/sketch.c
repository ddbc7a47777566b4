#include "bus/sketch.h"

/* Enough for any list of parameters, and for a whole init that has D/C low. */
enum { DATA_KEPT = 72, COMMANDS_KEPT = 512, RAW_KEPT = 160 };

void sketch_begin(word_sketch *s, const bus_type *type)
{
    s->bus = type;
    s->full = false;
    s->total = s->run_count = s->word_count = 0;
}

/* NULL if there is no room for a new one. */
static sketch_run *run_for(word_sketch *s, run_kind kind, bool dc_moved)
{
    sketch_run *r = &s->runs[s->run_count - (s->run_count > 0)];
    if (!s->full && s->run_count && r->kind == kind && r->dc_moved == dc_moved && !r->closed) {
        return r;
    }
    s->full |= s->run_count == SKETCH_RUNS || s->word_count + COMMANDS_KEPT > SKETCH_WORDS;
    if (s->full) {
        return NULL;
    }
    r = &s->runs[s->run_count++];
    *r = (sketch_run){.kind = kind, .dc_moved = dc_moved, .first = (uint16_t)s->word_count};
    return r;
}

static unsigned most_kept(run_kind kind)
{
    return kind == RUN_COMMAND ? COMMANDS_KEPT : (kind == RUN_RAW ? RAW_KEPT : DATA_KEPT);
}

void sketch_word(word_sketch *s, run_kind kind, uint32_t value, bool dc_moved)
{
    sketch_run *r = run_for(s, kind, dc_moved);
    if (!r) {
        return;
    }
    if (r->kept < most_kept(kind)) {
        r->kept++;
        s->words[s->word_count++] = value;
    }
    r->last = value;
    r->count++;
    s->full = ++s->total >= SKETCH_TOTAL;
}

void sketch_block(word_sketch *s, run_kind kind, const uint8_t *transfers, size_t count)
{
    for (size_t i = 0; i < count && !s->full; i++) {
        sketch_run *r = run_for(s, kind, false);
        if (r && r->kept == most_kept(kind)) {
            r->count += count - 1 - i;
            s->total += count - 1 - i;
            i = count - 1;
        }
        uint32_t value = 0;
        for (unsigned byte = 0; byte < s->bus->bytes; byte++) {
            value = value << 8 | transfers[i * s->bus->bytes + byte];
        }
        sketch_word(s, kind, value & ((1U << s->bus->bits) - 1), false);
    }
}

void sketch_close_run(word_sketch *s)
{
    if (s->run_count) {
        s->runs[s->run_count - 1].closed = true;
    }
}
