#include "chip/registers.h"

#include "chip/chip.h"

#include <stdio.h>
#include <string.h>

static unsigned field_ones(const field *f)
{
    return (2U << (f->high - f->low)) - 1;
}

/* Returns whether the field changed. */
static bool field_store(void *file, const field *f, unsigned bits)
{
    uint16_t *value = field_in(file, f);
    uint16_t before = *value;
    *value = (uint16_t)((before & ~(field_ones(f) << f->at)) | bits << f->at);
    return *value != before;
}

static unsigned opcode_bits(const reg *r)
{
    unsigned bits = 0;
    EACH_FIELD (f, r) {
        bits |= f->word == 0 && !f->is_flag ? field_ones(f) << f->low : 0;
    }
    return bits;
}

void registers_index(chip *c)
{
    for (const reg *r = c->model->registers; r->name; r++) {
        unsigned free_bits = opcode_bits(r) | (r->flags & REG_ANY_TABLE ? REG_CODES - 0x100 : 0);
        unsigned bits = 0;
        do {
            c->register_at[r->code | bits] = r;
            bits = (bits - free_bits) & free_bits; /* the next subset */
        } while (bits);
    }
}

void reg_reset(void *file, const reg *r)
{
    EACH_FIELD (f, r) {
        if (f->kind == FIELD_VALUE) {
            field_store(file, f, f->reset);
        }
    }
}

void registers_reset(chip *c, void *file)
{
    c->scan.held_count = 0;
    for (const reg *r = c->model->registers; r->name; r++) {
        reg_reset(file, r);
    }
}

reg_id reg_id_of(const chip *c, unsigned code)
{
    static const char digits[] = "0123456789ABCDEF";
    reg_id id = {""};
    char *end = id.text;
    if (c->model->indexed) {
        *end++ = 'R';
    } else if (code > 0xff) {
        *end++ = digits[(code >> 8 & 3) + 1];
        *end++ = ':';
    }
    *end++ = digits[code >> 4 & 15];
    *end++ = digits[code & 15];
    *end = 'h';
    return id;
}

static void check_value(chip *c, const reg *r, const field *f, unsigned bits)
{
    if ((f->most && bits > f->most) || (bits < 32 && f->forbidden >> bits & 1)) {
        problem p = {DIAG_FORBIDDEN_SETTING, r->flags & REG_LENIENT ? LCDEMU_NOTE : LCDEMU_WARNING,
                     f->offset, r->section,
                     "use one of the values that the datasheet lists for this field"};
        report(c, p, "%s=%02Xh in %s (%s) is a reserved or prohibited value", f->name, bits,
               reg_id_of(c, r->code).text, r->name);
    }
}

static void report_bits(chip *c, const reg *r, unsigned word, unsigned value, unsigned wrong,
                        lcdemu_severity severity)
{
    char bits[80] = "";
    for (unsigned bit = 16; bit-- > 0;) {
        if (wrong >> bit & 1) {
            text_append(bits, sizeof bits, "%s%u", bits[0] ? ", " : "", bit);
        }
    }
    char where[24] = "";
    if (!c->model->indexed) {
        snprintf(where, sizeof where, "parameter %u of ", word);
    }
    problem p = {DIAG_RESERVED_BITS, severity, r->code, r->section,
                 "write these bits as the datasheet shows them; this chip ignores them"};
    const char *how = (value & wrong) == wrong ? "set" : (value & wrong ? "wrong" : "clear");
    report(c, p, "reserved bit%s %s %s in %s%s (%s): got %0*Xh, expected %0*Xh%s",
           wrong & (wrong - 1) ? "s" : "", bits, how, where, reg_id_of(c, r->code).text, r->name,
           c->model->indexed ? 4 : 2, value, c->model->indexed ? 4 : 2, value ^ wrong,
           severity == LCDEMU_NOTE ? "; drivers for related chips do this" : "");
}

void reg_write(chip *c, const reg *r, unsigned word, unsigned value, bool last)
{
    unsigned wrong = word == 0 || r->flags & REG_ANY_BITS ? 0 : value;
    unsigned excused = r->flags & REG_LENIENT ? ~0U : 0;
    bool changed = false;
    EACH_FIELD (f, r) {
        if (f->word != word) {
            continue;
        }
        unsigned mask = field_ones(f) << f->low;
        unsigned bits = f->is_flag ? 1 : (value & mask) >> f->low;
        if (f->kind == FIELD_VALUE) {
            if (r->flags & REG_NEXT_FRAME) {
                scan_hold(c, field_in(c->registers, f));
            }
            changed |= field_store(c->registers, f, bits);
            check_value(c, r, f, bits);
            CHIP_NOTIFY(c, LCDEMU_SAW_FIELD, .name = f->name, .value = *field_in(c->registers, f));
        }
        if (f->kind == FIELD_FIXED) {
            wrong ^= (unsigned)f->reset << f->low;
        } else if (f->kind == FIELD_SIBLING) {
            excused |= mask;
        } else {
            wrong &= ~mask;
        }
    }
    if (wrong) {
        report_bits(c, r, word, value, wrong, wrong & ~excused ? LCDEMU_WARNING : LCDEMU_NOTE);
    }
    if (last && r->written) {
        r->written(c);
        changed = true;
    }
    bool waits = r->flags & REG_NEXT_FRAME && c->scan.held_count;
    if (changed && !waits && !(r->flags & REG_QUIET)) {
        scan_replan(c);
    }
}

unsigned reg_read(const void *file, const reg *r, unsigned word)
{
    unsigned value = 0;
    EACH_FIELD (f, r) {
        if (f->word == word && f->kind == FIELD_VALUE) {
            value |= (field_value(file, f) >> f->at & field_ones(f)) << f->low;
        } else if (f->word == word && f->kind == FIELD_FIXED) {
            value |= (unsigned)f->reset << f->low;
        }
    }
    return value;
}

static const lookalike *find_lookalike(const chip *c, unsigned code)
{
    for (const lookalike *l = c->model->lookalikes; l->text; l++) {
        if ((code & 0xff) >= l->first && (code & 0xff) <= l->last) {
            return l;
        }
    }
    return NULL;
}

const char *reg_lookalike(const chip *c, unsigned code)
{
    const lookalike *l = find_lookalike(c, code);
    return l ? l->text : "";
}

void reg_report_unknown(chip *c, unsigned code)
{
    const lookalike *l = find_lookalike(c, code);
    problem p = WARNING(DIAG_UNKNOWN_COMMAND, code, c->model->sections.commands,
                        "check that the driver is for this chip and this bus; the chip drops it");
    if (l && l->harmless) {
        p.severity = LCDEMU_NOTE;
    }
    report(c, p, "the %s has no %s %s%s", c->model->title,
           c->model->indexed ? "register" : "command", reg_id_of(c, code).text, l ? l->text : "");
}

const field *field_named(const reg *table, const char *name, unsigned *most)
{
    const field *found = NULL;
    *most = 0;
    for (const reg *r = table; r->name; r++) {
        EACH_FIELD (f, r) {
            if (f->kind == FIELD_VALUE && text_same(f->name, name)) {
                found = f;
                *most |= field_ones(f) << f->at;
            }
        }
    }
    return found;
}
