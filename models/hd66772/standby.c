/* Standby may lose the registers. The model keeps them, and checks that the driver would cope. */
#include "hd66772.h"

#include <string.h>

void hd66772_standby_watch(chip *c, const reg *written)
{
    hd66772 *h = hd66772_of(c);
    hd66772_standby *s = &h->standby;
    s->rewritten[written->code] = true;
    if (h->r.STB) {
        s->to_check = s->was_shown;
        memset(s->rewritten, 0, sizeof s->rewritten);
    } else if (!s->to_check && chip_is_lit(c)) {
        s->shown = h->r;
        s->was_shown = true;
    }
}

static void check_register(chip *c, const reg *r)
{
    hd66772 *h = hd66772_of(c);
    problem p = WARNING(DIAG_NOT_RESTORED, r->code, "Power Control 1 (R10h)",
                        "wake the chip with the same code that first sets it up");
    bool matters = false;
    EACH_FIELD (f, r) {
        unsigned before = field_value(&h->standby.shown, f);
        matters |= f->kind == FIELD_VALUE && before != f->reset;
        if (f->kind == FIELD_VALUE && before != field_value(&h->r, f)) {
            p.key = f->offset;
            report(c, p, "%s in %s changed across standby: it was %02Xh and is now %02Xh", f->name,
                   reg_id_of(c, r->code).text, before, field_value(&h->r, f));
        }
    }
    if (matters && !h->standby.rewritten[r->code]) {
        p.key = r->code;
        report(c, p, "%s (%s) was not rewritten after standby, which may have lost it",
               reg_id_of(c, r->code).text, r->name);
    }
}

/* Left out are the registers that change with every drawing, or on the way into standby. */
void hd66772_standby_review(chip *c)
{
    hd66772 *h = hd66772_of(c);
    if (!h->standby.to_check) {
        return;
    }
    for (const reg *r = hd66772_table; r->name; r++) {
        if (!(r->flags & REG_QUIET) && r->code != R_DISPLAY && r->code != R_GATE &&
            r->code != R_FRAME) {
            check_register(c, r);
        }
    }
    h->standby.to_check = false;
    h->standby.shown = h->r;
}
