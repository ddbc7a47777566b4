/* A scout, any display on the right bus, turns the events into words, and the chips judge those. */
#include "playback/identification.h"

#include "base/text.h"
#include "capture/formats/recording.h"
#include "trace/names.h"

#include <stdlib.h>

enum {
    MOST_KEPT = 16 << 20,    /* bytes of events. A file is read again if there are more. */
    MOST_TRANSFERS = 600000, /* an init, and a frame of the largest chip */
    MOST_CHANGES = 16 << 20,
    SURE_SCORE = 20
};

#define ASSUMED_BUS "8080-8"

typedef struct look {
    input_chain *in;
    lcdemu_player *player, *scout;
    identification *found;
    look_purpose purpose;
    bool can_repeat, is_kept;
    uint64_t changes;
} look;

/* The chips that have a bus, in turn; NULL past the last. */
static const char *next_chip_on(const char *bus_name, size_t *index)
{
    const lcdemu_entry *each = NULL;
    while ((each = lcdemu_list(LCDEMU_CHIPS, NULL, (*index)++)) &&
           !listed_bus(each->name, bus_name)) {
    }
    return each ? each->name : NULL;
}

static lcdemu_player *new_scout(const char *chip_name, const char *bus_name)
{
    lcdemu_error ignored;
    lcdemu_player *scout =
        lcdemu_player_create(&(lcdemu_setup){.chip = chip_name, .bus = bus_name}, NULL, &ignored);
    if (scout && !lcdemu_player_start(scout, &ignored)) {
        lcdemu_player_destroy(scout);
        return NULL;
    }
    return scout;
}

static bool play(lcdemu_player *scout, const lcdemu_event *event)
{
    lcdemu_error ignored;
    return event_is_header(event) ||
           (lcdemu_player_load(scout, event, &ignored) &&
            lcdemu_player_run(scout, LCDEMU_FOREVER, &ignored) == LCDEMU_PLAYED);
}

static const word_sketch *sketch_of(lcdemu_player *scout)
{
    return identify_sketch(lcdemu_player_display(scout));
}

/* Whoever writes to a pipe may wait for a picture before sending more. */
static bool has_seen_enough(const look *l, const lcdemu_event *event)
{
    bool is_pause = event->kind == LCDEMU_EVENT_FRAME || event->kind == LCDEMU_EVENT_SYNC;
    return sketch_of(l->scout)->full || l->changes > MOST_CHANGES ||
           lcdemu_get_info(lcdemu_player_display(l->scout))->transfers > MOST_TRANSFERS ||
           (!l->can_repeat && (is_pause || l->in->backlog.bytes > MOST_KEPT));
}

/* Returns whether to go on. */
static bool take_event(look *l, const lcdemu_event *event)
{
    identification *found = l->found;
    lcdemu_error ignored;
    if (event_is_header(event)) {
        return lcdemu_player_load(l->player, event, &ignored);
    }
    if (!l->scout && l->purpose == TO_DECODE_EDGES && event->kind != LCDEMU_EVENT_CAPTURE) {
        return false;
    }
    if (!l->scout) {
        const char *named = lcdemu_player_setup(l->player)->bus;
        snprintf(found->bus, sizeof found->bus, "%s", named ? named : ASSUMED_BUS);
        l->scout = new_scout(next_chip_on(found->bus, &(size_t){0}), found->bus);
    }
    if (event->kind == LCDEMU_EVENT_CAPTURE && event->text && !*found->pins) {
        snprintf(found->pins, sizeof found->pins, "%s", event->text);
    }
    l->changes += 1 + event->change_count;
    return l->scout && play(l->scout, event) && !has_seen_enough(l, event);
}

static bool read_ahead_of_playing(look *l)
{
    for (bool goes_on = true; goes_on;) {
        input_item next;
        if (!inputs_look_ahead(l->in, &next)) {
            return false;
        }
        goes_on = next.status == SOURCE_FAULT ||
                  (next.status == SOURCE_EVENT && take_event(l, &next.event));
        goes_on &= l->purpose == TO_TELL || !lcdemu_player_setup(l->player)->chip;
        if (next.status == SOURCE_FAILED) {
            l->found->has_failed = true;
            l->found->error = *next.error;
        }
        if (l->can_repeat && l->in->backlog.bytes > MOST_KEPT) {
            backlog_clear(&l->in->backlog);
            l->is_kept = false;
        }
    }
    return true;
}

static bool finds_wiring_fault(const look *l, const char *chip_name)
{
    lcdemu_player *scout = new_scout(chip_name, l->found->bus);
    bool found = false;
    if (scout) {
        const input_item *item = backlog_next(&l->in->backlog, NULL);
        while (item && !sketch_of(scout)->full &&
               (item->status != SOURCE_EVENT || play(scout, &item->event))) {
            item = backlog_next(&l->in->backlog, item);
        }
        lcdemu_display *display = lcdemu_player_display(scout);
        lcdemu_finish(display);
        const lcdemu_diagnostic *d = NULL;
        for (size_t i = 0; (d = lcdemu_get_diagnostic(display, i)); i++) {
            found |= text_same(d->code, "wiring") && d->severity != LCDEMU_NOTE;
        }
    }
    lcdemu_player_destroy(scout);
    return found;
}

/* Traffic that fits no chip may be garbled, and the chip that can tell how is of its family. */
static void look_for_garbling(const look *l)
{
    identification *found = l->found;
    const char *chip_name = NULL;
    for (size_t i = 0; !found->is_garbled && (chip_name = next_chip_on(found->bus, &i));) {
        found->is_garbled = finds_wiring_fault(l, chip_name);
    }
    if (found->is_garbled) {
        found->candidates[0] = (candidate){
            .chip = chip_name,
            .evidence = "makes sense of the traffic once a fault of the wires is undone"};
        found->count = 1;
        found->is_sure = true;
    }
}

bool identify_inputs(input_chain *in, lcdemu_player *player, look_purpose purpose,
                     identification *found)
{
    *found = (identification){0};
    look l = {.in = in, .player = player, .found = found, .purpose = purpose, .is_kept = true};
    l.can_repeat = inputs_can_repeat(in, &found->error);
    bool wants_each_edge = in->each_edge;
    in->each_edge &= !l.can_repeat; /* reading twice is far faster than keeping those */
    bool good = read_ahead_of_playing(&l);
    if (good && l.scout && (purpose == TO_TELL || !lcdemu_player_setup(player)->chip)) {
        found->count = identify_chips(sketch_of(l.scout), NULL, found->candidates, MOST_CANDIDATES);
        found->is_sure = found->count &&
                         (found->candidates[0].clear || found->candidates[0].score >= SURE_SCORE);
        if (!found->is_sure && l.is_kept) {
            look_for_garbling(&l);
        }
    }
    if (!l.is_kept || in->each_edge != wants_each_edge) {
        inputs_rewind(in);
        in->each_edge = wants_each_edge;
    }
    lcdemu_player_destroy(l.scout);
    return good;
}
