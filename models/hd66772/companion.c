/* The serial link to the gate driver and power supply (R0Ah).
 *
 * Drivers for related chips never use it, so by default the companion's settings act at once and a
 * missing transfer is only reported. With gate=strict only what was sent counts. */
#include "hd66772.h"

enum { TRANSFER_CLOCKS = 18, IDX_VDH = 1 };

static const char section[] = "Gate Driver Interface Control (R0Ah)";

typedef struct sent_field {
    unsigned index;
    field field;
} sent_field;

#define SENT(index, name_)                                                                         \
    {                                                                                              \
        index,                                                                                     \
        {                                                                                          \
            .name = #name_, .offset = offsetof(hd66772_registers, name_)                           \
        }                                                                                          \
    }

/* clang-format off */
static const sent_field sent_fields[] = {
    SENT(0, GON), SENT(0, VCOMG), SENT(0, BT), SENT(0, DC), SENT(0, AP), SENT(0, SLP),
    SENT(1, CAD), SENT(1, VRL), SENT(1, PON), SENT(1, VRH), SENT(1, VC),
    SENT(2, VDV), SENT(2, VCM),
    SENT(6, EPL), SENT(6, GS), SENT(6, NL), SENT(6, SCN),
    SENT(7, FLD),
};
/* clang-format on */

const hd66772_registers *hd66772_gate_in_force(const chip *c)
{
    const hd66772 *h = (const hd66772 *)c;
    return c->settings.value[SET_GATE] != 0 ? &h->gate.has : &h->r;
}

/* The fields under one IDX that the companion lacks; "" if it is up to date. */
static remark stale_fields(const hd66772 *h, unsigned index)
{
    remark names = {""};
    for (const sent_field *s = sent_fields; s < sent_fields + COUNT_OF(sent_fields); s++) {
        if (s->index == index &&
            field_value(&h->r, &s->field) != field_value(&h->gate.has, &s->field)) {
            text_list(names.text, sizeof names.text, s->field.name);
        }
    }
    return names;
}

void hd66772_gate_catch_up(chip *c)
{
    hd66772 *h = hd66772_of(c);
    if (h->gate.sending && c->now >= h->gate.done_at) {
        h->gate.sending = false;
        h->r.TE = 0;
    }
}

void hd66772_gate_abort(chip *c, const char *cause)
{
    hd66772 *h = hd66772_of(c);
    if (h->gate.sending) {
        h->gate.sending = false;
        h->gate.has = h->gate.had;
        h->r.TE = 0;
        report(c,
               WARNING(DIAG_TOO_SOON, 0, section, "wait 18 oscillator clocks, or until TE reads 0"),
               "%s during the transfer of IDX %u, which is lost", cause, h->gate.index);
    }
}

/* Guess: a transfer always takes its longest time. The companion has the values from the start of
 * it, and goes back to the old ones if it is cut off. */
void hd66772_gate_control(chip *c)
{
    hd66772 *h = hd66772_of(c);
    bool start = h->r.TE;
    hd66772_gate_abort(c, "R0Ah was written again");
    if (!start) {
        return;
    }
    h->r.TE = 1;
    h->gate.had = h->gate.has;
    h->gate.sending = true;
    h->gate.index = h->r.IDX;
    h->gate.vdh_set |= h->gate.index == IDX_VDH;
    h->gate.done_at = c->now + clocks_at(TRANSFER_CLOCKS, c->settings.value[SET_OSC]);
    for (const sent_field *s = sent_fields; s < sent_fields + COUNT_OF(sent_fields); s++) {
        if (s->index == h->gate.index) {
            *field_in(&h->gate.has, &s->field) = *field_in(&h->r, &s->field);
        }
    }
}

void hd66772_gate_watch(chip *c)
{
    hd66772 *h = hd66772_of(c);
    if (h->gate.sending && stale_fields(h, h->gate.index).text[0]) {
        hd66772_gate_abort(c, "a setting changed");
        scan_replan(c);
    }
}

void hd66772_gate_review(chip *c)
{
    for (unsigned index = 0; index < 8; index++) {
        remark names = stale_fields(hd66772_of(c), index);
        if (names.text[0]) {
            report(c,
                   WARNING(DIAG_NEVER_SENT, index, section,
                           "follow each such change with R0Ah = 0100h + IDX"),
                   "%s changed but never reached the gate driver: R0Ah=010%uh is missing",
                   names.text, index);
        }
    }
}
