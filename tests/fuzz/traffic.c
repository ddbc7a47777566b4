/* Random traffic, through all three doors, into every chip on every bus. The first three bytes pick
 * the display; the rest is a program of calls. LCDEMU_FUZZ_CHIP keeps a run to one chip. */
#include "fuzz.h"

typedef struct program {
    const uint8_t *at, *end;
} program;

static uint64_t take(program *p, unsigned bytes)
{
    uint64_t value = 0;
    while (bytes--) {
        value = value << 8 | (p->at < p->end ? *p->at++ : 0);
    }
    return value;
}

static const char *pick(lcdemu_topic topic, const char *chip, uint64_t choice)
{
    size_t count = 1;
    while (lcdemu_list(topic, chip, count)) {
        count++;
    }
    return lcdemu_list(topic, chip, choice % count)->name;
}

/* A command and one word, framed as a driver for either kind of chip would. */
static void write_register(lcdemu_display *lcd, program *p, bool wide_index)
{
    unsigned bits = lcdemu_get_info(lcd)->bus_bits;
    for (lcdemu_dc dc = LCDEMU_COMMAND; dc <= LCDEMU_DATA; dc++) {
        uint32_t word = (uint32_t)take(p, dc == LCDEMU_DATA ? 2 : 1);
        unsigned shift = wide_index && bits % 9 == 0;
        if (bits < 16 && (wide_index || dc == LCDEMU_DATA)) {
            lcdemu_write(lcd, dc, word >> 8 << shift);
        }
        lcdemu_write(lcd, dc,
                     (bits < 16 ? 0 : word >> 8 << (8 + 2 * shift)) | (word & 0xff) << shift);
    }
}

static void write_block(lcdemu_display *lcd, program *p, size_t count)
{
    static uint8_t bytes[3 * 2048];
    memset(bytes, (int)take(p, 1), 3 * count);
    lcdemu_write_block(lcd, LCDEMU_DATA, bytes, count);
}

static void toggle(lcdemu_display *lcd, lcdemu_time delay, lcdemu_pins pins)
{
    lcdemu_set_pins(lcd, delay, pins, ~lcdemu_get_pins(lcd, NULL));
}

static void clock_byte(lcdemu_display *lcd, unsigned byte)
{
    for (unsigned bit = 8; bit-- > 0;) {
        lcdemu_set_pins(lcd, 2 * LCDEMU_US, LCDEMU_PIN_SCK | LCDEMU_PIN_SDA,
                        (byte >> bit & 1) * LCDEMU_PIN_SDA);
        lcdemu_set_pins(lcd, 2 * LCDEMU_US, LCDEMU_PIN_SCK, LCDEMU_PIN_SCK);
    }
}

/* With the wires watched, a long wait has as many edges to report as it has frames. */
static void step(lcdemu_display *lcd, program *p, bool watched)
{
    unsigned op = (unsigned)take(p, 1);
    unsigned small = op >> 4;
    switch (op & 15) {
    case 0:
    case 1:
        write_register(lcd, p, op & 1);
        break;
    case 2:
        lcdemu_write(lcd, (lcdemu_dc)(small & 1), (uint32_t)take(p, 1 + small / 2 % 3));
        break;
    case 3:
        write_block(lcd, p, watched ? small : small * small * 9);
        break;
    case 4:
        lcdemu_read_expecting(lcd, (lcdemu_dc)(small & 1), 0);
        break;
    case 5:
        lcdemu_exchange(lcd, (uint32_t)take(p, 1) | (small & 1) << 8);
        break;
    case 6:
        lcdemu_deselect(lcd);
        break;
    case 7:
        lcdemu_advance(lcd, take(p, 1) << (watched ? small : 4 * small));
        break;
    case 8:
        toggle(lcd, take(p, 1) * LCDEMU_NS, UINT64_C(1) << small);
        break;
    case 9:
        toggle(lcd, small, take(p, 7));
        break;
    case 10:
        clock_byte(lcd, (unsigned)take(p, 1));
        break;
    case 11:
        lcdemu_set_clock(lcd, (watched ? UINT64_C(1000000) : 1) * take(p, 1) << small);
        break;
    case 12:
        lcdemu_reset(lcd, take(p, 1) << small);
        break;
    case 13:
        lcdemu_wait_frame(lcd);
        break;
    default:
        lcdemu_set_capture(lcd, take(p, 2), op & 1 ? ~UINT64_C(0) : LCDEMU_PIN_RST,
                           small * LCDEMU_NS);
        break;
    }
}

static void on_activity(void *context, const lcdemu_activity *activity)
{
    *(size_t *)context += activity->id ? strlen(activity->id) : 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    program p = {data, data + size};
    uint64_t choice = take(&p, 1);
    const char *only = lcdemu_chip_name(getenv("LCDEMU_FUZZ_CHIP"));
    const char *chip = only ? only : pick(LCDEMU_CHIPS, NULL, choice);
    const char *bus = pick(LCDEMU_BUSES, chip, choice / 16);
    const char *panel = pick(LCDEMU_PANELS, chip, take(&p, 1));
    uint64_t options = take(&p, 1);
    lcdemu_display *lcd = lcdemu_create(chip, bus, panel, options & 1 ? NULL : "start=on", NULL);
    size_t heard = 0;
    lcdemu_on_activity(lcd, on_activity, &heard);
    if (options & 2) {
        lcdemu_use_pins(lcd);
    }
    if (options == 0xfc) { /* seldom, since these are slow */
        lcdemu_set_look(lcd, LCDEMU_REAL);
        lcdemu_track_writes(lcd);
    }
    while (p.at < p.end) {
        step(lcd, &p, options & 2);
    }
    if (options & 4) {
        look_at(lcd);
    }
    lcdemu_destroy(lcd);
    return 0;
}
