#include "families/indexed.h"

static unsigned word_in(uint32_t lines)
{
    return (lines >> 2 & 0xff00) | (lines >> 1 & 0xff);
}

uint32_t indexed_lines(unsigned word)
{
    return (word & 0xff00) << 2 | (word & 0xff) << 1;
}

static bool has_all_lines(const chip *c)
{
    return c->bus->bits % 9 == 0;
}

unsigned indexed_bits(const chip *c, uint32_t value)
{
    return has_all_lines(c) ? word_in(value) : value;
}

bool indexed_pair(const chip *c, indexed *ix, lcdemu_dc dc, uint32_t value, unsigned *word)
{
    ix->reads = 0;
    *word = indexed_bits(c, value);
    if (!indexed_is_narrow(c)) {
        return true;
    }
    ix->has_half = !ix->has_half;
    if (ix->has_half) {
        ix->half = value;
        ix->half_dc = dc;
        return false;
    }
    *word |= indexed_bits(c, ix->half) << 8;
    return true;
}

void indexed_drop_half(chip *c, indexed *ix, const char *instead)
{
    if (!ix->has_half) {
        return;
    }
    ix->has_half = false;
    ix->untouched = false;
    unsigned key = ix->half_dc == LCDEMU_DATA ? ix->index : 0;
    problem p = WARNING(DIAG_INCOMPLETE, key, c->model->sections.bus,
                        "send 16 bits, high byte first; drivers for 8-bit controllers send only 8");
    if (ix->half_dc == LCDEMU_DATA) {
        report(c, p, "a write to %s ended after one byte (%02Xh), which is lost: %s",
               reg_id_of(c, ix->index).text, indexed_bits(c, ix->half), instead);
    } else {
        report(c, p, "an index ended after half a word (%02Xh), which is lost: %s",
               indexed_bits(c, ix->half), instead);
    }
}

/* Index 0 alone is how drivers resynchronise, and many leave the RAM selected. */
static void check_untouched(chip *c, indexed *ix)
{
    if (!ix->untouched || ix->index == 0 || indexed_at_ram(ix)) {
        return;
    }
    ix->untouched = false;
    if (!ix->selected) {
        reg_report_unknown(c, ix->index);
        return;
    }
    report(c,
           WARNING(DIAG_INCOMPLETE, ix->index, ix->selected->section,
                   "follow each index with a 16-bit value; this chip has no commands without one"),
           "%s (%s) was selected but never written%s", reg_id_of(c, ix->index).text,
           ix->selected->name, reg_lookalike(c, ix->index));
}

void indexed_select(chip *c, indexed *ix, unsigned index)
{
    chip_end_ram_access(c);
    check_untouched(c, ix);
    c->command = index;
    *ix = (indexed){.index = index, .selected = reg_find(c, index), .untouched = true};
    CHIP_NOTIFY(c, LCDEMU_SAW_COMMAND, .id = reg_id_of(c, index).text, .value = index,
                .name = ix->selected ? ix->selected->name : NULL);
}

static const char wake_first[] = "clear SLP and STB first, then write again";
const indexed_rest indexed_sleep = {REG_IN_SLEEP, "sleep", wake_first};
const indexed_rest indexed_standby = {REG_IN_STANDBY, "standby", wake_first};

bool indexed_write(chip *c, indexed *ix, unsigned word, const indexed_rest *rest)
{
    const reg *r = ix->selected;
    ix->untouched = false;
    CHIP_NOTIFY(c, LCDEMU_SAW_PARAMETER, .value = word);
    if (ix->lost) {
        return false;
    }
    if (!r) {
        reg_report_unknown(c, ix->index);
    } else if (r->flags & REG_READ_ONLY) {
        /* Drivers for the whole family write 0001h to R00h to start the oscillator. */
        report(c, NOTE(DIAG_BAD_ACCESS, r->code, r->section, "leave this write out"),
               "%s (%s) is read-only; the write has no effect", reg_id_of(c, r->code).text,
               r->name);
    } else if (rest && !(r->flags & rest->accepts)) {
        report(c,
               WARNING(DIAG_IGNORED_ASLEEP, r->code, c->model->sections.display_on, rest->advice),
               "the chip dropped a write to %s (%s) in %s", reg_id_of(c, r->code).text, r->name,
               rest->name);
    } else {
        reg_write(c, r, 1, word, true);
        return true;
    }
    return false;
}

void indexed_drop_pixels(chip *c, const indexed_rest *rest)
{
    report(c,
           ERROR(DIAG_IGNORED_ASLEEP, rest->accepts, c->model->sections.display_on, rest->advice),
           "the chip dropped RAM data in %s", rest->name);
}

void indexed_drop_for_video(chip *c, const char *section)
{
    report(c, ERROR(DIAG_BAD_ACCESS, 0, section, "clear RM in R0Ch first"),
           "RAM data on the system interface is lost: RM=1 gives the RAM to the RGB interface");
}

/* Guess: they are stored all the same. */
void indexed_report_video_index(chip *c, const char *section)
{
    report(c,
           WARNING(DIAG_START_UP_ORDER, 0, section, "set RM=1, then select R22h, then send pixels"),
           "pixels came over the RGB interface while R22h was not selected");
}

void indexed_set_id(chip *c, double id)
{
    enum { START_CODE = 0x1c }; /* 01110, then the ID pin */
    c->address = START_CODE | (id > 0);
    c->address_mask = id == SETTING_UNSET ? 0x3e : 0x3f;
}

uint32_t indexed_read(chip *c, indexed *ix, lcdemu_dc dc, unsigned dummies,
                      uint32_t (*fetch)(chip *c, lcdemu_dc dc))
{
    ix->untouched = false;
    unsigned n = ix->reads++;
    if (n < dummies) {
        c->answer_unknown = true;
        return 0;
    }
    bool second = indexed_is_narrow(c) && (n - dummies) % 2;
    if (!second) {
        ix->lines = fetch(c, dc);
        ix->lines_unknown = c->answer_unknown;
    }
    c->answer_unknown = ix->lines_unknown;
    uint32_t value = has_all_lines(c) ? ix->lines : word_in(ix->lines);
    if (!indexed_is_narrow(c)) {
        return value;
    }
    return second ? value & ((1U << c->bus->bits) - 1) : value >> c->bus->bits;
}

uint32_t indexed_register_lines(chip *c, const indexed *ix)
{
    if (!ix->selected) {
        report(c,
               NOTE(DIAG_UNKNOWN_COMMAND, 0, c->model->sections.commands,
                    "nothing, if the driver is probing for the chip"),
               "%s does not exist and reads as 0000h", reg_id_of(c, ix->index).text);
        return 0;
    }
    return indexed_lines(reg_read(c->registers, ix->selected, 1));
}

uint32_t indexed_pixel_lines(chip *c, cell pixel)
{
    c->answer_unknown = pixel & CELL_UNWRITTEN;
    return has_all_lines(c) ? pixel & CELL_COLOR : indexed_lines(cell_to_565(pixel));
}

/* Guess: half an index is lost, and the one before stays selected. */
void indexed_end_transaction(chip *c, indexed *ix)
{
    if (c->bus->family == BUS_SPI_START) {
        indexed_drop_half(c, ix, "CS rose");
        pixels_end(c);
        ix->reads = 0;
    }
}

void indexed_finish(chip *c, indexed *ix)
{
    indexed_drop_half(c, ix, "the traffic ended");
    check_untouched(c, ix);
}

unsigned indexed_interlaced_row(unsigned n, unsigned lines)
{
    enum { FIELD_COUNT = 3 };
    for (unsigned first = 0;; first++) {
        unsigned in_field = (lines - first + FIELD_COUNT - 1) / FIELD_COUNT;
        if (n < in_field || first == FIELD_COUNT - 1) {
            return first + FIELD_COUNT * n;
        }
        n -= in_field;
    }
}

pixel_format indexed_plain_format(const chip *c)
{
    if (has_all_lines(c)) {
        return indexed_is_narrow(c) ? PIXELS_666_IN_9_9 : PIXELS_666_IN_18;
    }
    return PIXELS_565;
}
