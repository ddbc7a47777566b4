/* Standby may lose the registers and the GRAM. The model keeps them, and checks that the driver
 * would cope. */
#include "hd66772.h"

#include <string.h>

static problem not_restored(unsigned key)
{
    return WARNING(DIAG_NOT_RESTORED, key, "Power Control 1 (R10h)",
                   "wake the chip with the same code that first sets it up");
}

void hd66772_standby_watch(chip *c, const reg *written)
{
    hd66772 *h = hd66772_of(c);
    hd66772_standby *s = &h->standby;
    s->rewritten[written->code] = true;
    s->restored[written->code] |= reg_read(&h->r, written, 1) == reg_read(&s->shown, written, 1);
    if (h->r.STB) {
        memcpy(s->row_versions, c->ram.version, sizeof s->row_versions);
        s->to_check = s->was_shown;
        memset(s->rewritten, 0, sizeof s->rewritten);
        memset(s->restored, 0, sizeof s->restored);
    } else if (!s->to_check && chip_is_lit(c)) {
        s->shown = h->r;
        s->was_shown = true;
    }
}

static void check_register(chip *c, const reg *r)
{
    hd66772 *h = hd66772_of(c);
    bool matters = false;
    EACH_FIELD (f, r) {
        unsigned before = field_value(&h->standby.shown, f);
        matters |= f->kind == FIELD_VALUE && before != f->reset;
        if (f->kind == FIELD_VALUE && before != field_value(&h->r, f)) {
            report(c, not_restored(f->offset),
                   "%s in %s changed across standby: it was %02Xh and is now %02Xh", f->name,
                   reg_id_of(c, r->code).text, before, field_value(&h->r, f));
        }
    }
    if (matters && !h->standby.rewritten[r->code]) {
        report(c, not_restored(r->code),
               "%s (%s) was not rewritten after standby, which may have lost it",
               reg_id_of(c, r->code).text, r->name);
    }
}

/* Left out are the registers that change with every drawing, or on the way into standby. */
static bool is_set_up_once(const reg *r)
{
    return !(r->flags & REG_QUIET) && r->code != R_OSCILLATOR && r->code != R_DISPLAY &&
           r->code != R_GATE && r->code != R_FRAME && r->code != R_SCROLL;
}

/* Rows that the glass lacks need no rewriting, so a part left out is only a note. */
static void check_ram(chip *c)
{
    const uint64_t *before = hd66772_of(c)->standby.row_versions;
    unsigned left_out = 0;
    for (unsigned gate = 0; gate < ROWS; gate++) {
        const scan_line *line = &c->scan.settled[0][gate];
        left_out += line_shows_ram(line) && before[line->row] == c->ram.version[line->row];
    }
    problem p = not_restored(0);
    if (memcmp(before, c->ram.version, ROWS * sizeof *before) == 0) {
        report(c, p, "the GRAM was not rewritten after standby, which may have lost it");
    } else if (left_out) {
        p.severity = LCDEMU_NOTE;
        report(c, p, "%u rows were not rewritten after standby, which may have lost them",
               left_out);
    }
}

/* A register that once had its old value back is free to change afterwards. */
void hd66772_standby_review(chip *c)
{
    hd66772 *h = hd66772_of(c);
    if (!h->standby.to_check) {
        return;
    }
    for (const reg *r = hd66772_table; r->name; r++) {
        if (is_set_up_once(r) && !h->standby.restored[r->code]) {
            check_register(c, r);
        }
    }
    check_ram(c);
    h->standby.to_check = false;
    h->standby.shown = h->r;
}
