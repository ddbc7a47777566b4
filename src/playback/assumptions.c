#include "playback/assumptions.h"

#include "base/text.h"
#include "playback/identification.h"

static bool put_ahead(input_chain *in, lcdemu_event_kind kind, const char *text)
{
    return !text ||
           backlog_prepend(&in->backlog, &(input_item){.event = {.kind = kind, .text = text}});
}

/* Those within an eighth of the best. */
static void list_rivals(const identification *found, size_t from, char *text, size_t size)
{
    int best = found->candidates[0].score;
    for (size_t i = from; i < found->count && found->candidates[i].score >= best - best / 8; i++) {
        text_list(text, size, found->candidates[i].chip);
    }
}

static void make_remark(assumptions *a, const identification *found)
{
    char rivals[128] = "";
    list_rivals(found, found->is_sure, rivals, sizeof rivals);
    if (found->is_garbled) {
        text_append(a->remark, sizeof a->remark,
                    "; the traffic is garbled, so the chip may be a relative");
    } else if (found->is_sure && *rivals) {
        text_append(a->remark, sizeof a->remark, "; it could also be %s (see 'lcdemu identify')",
                    rivals);
    } else if (*rivals) {
        text_append(a->remark, sizeof a->remark,
                    "; the traffic is too little to tell, but could be for %s", rivals);
    }
}

bool assume_chip(assumptions *a, input_chain *in, lcdemu_player *player, bool for_captures_only,
                 lcdemu_error *error)
{
    const lcdemu_setup *setup = lcdemu_player_setup(player);
    identification found;
    a->has_looked = true;
    if (!identify_inputs(in, player, for_captures_only ? TO_DECODE_EDGES : TO_PLAY, &found)) {
        return fail(error, "out of memory");
    }
    make_remark(a, &found);
    if (!found.is_sure) {
        return true;
    }
    a->chip = found.candidates[0].chip;
    a->panel = setup->panel ? NULL : found.candidates[0].panel;
    return (put_ahead(in, LCDEMU_EVENT_PANEL, a->panel) &&
            put_ahead(in, LCDEMU_EVENT_BUS, found.bus) &&
            put_ahead(in, LCDEMU_EVENT_CHIP, a->chip)) ||
           fail(error, "out of memory");
}

void tell_assumptions(assumptions *a, const input_chain *in, const lcdemu_event *event)
{
    bool has_pins = event->kind == LCDEMU_EVENT_CAPTURE && event->number;
    if (!a->chip && !has_pins) {
        return;
    }
    fprintf(stderr, "%s: note: taken from the traffic:",
            inputs_place(in, event->place >> LCDEMU_PLACE_INPUT_SHIFT << LCDEMU_PLACE_INPUT_SHIFT)
                .text);
    if (a->chip) {
        fprintf(stderr, " --chip %s", a->chip);
    }
    if (a->panel) {
        fprintf(stderr, " --panel %s", a->panel);
    }
    fprintf(stderr, " --bus %s", in->setup->bus);
    if (has_pins) {
        fprintf(stderr, " --pins '%s'", event->text);
    }
    fprintf(stderr, "%s\n", a->chip ? a->remark : "");
    a->chip = a->panel = NULL;
}
