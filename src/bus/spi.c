/* The three SPIs, in mode 0 or 3: bits are taken on the rising clock edge, and the chip's go out on
 * the falling one. What changes together with a rising edge counts as before it. */
#include "bus/internal.h"

/* Without CS, a pause of this many clock periods is taken as the end of a word. */
enum { PAUSE_CLOCKS = 16 };

bool spi_chip_would_talk(const bus *b, lcdemu_dc dc)
{
    if (b->family == BUS_SPI_START) {
        return b->framing.state == FRAME_READING;
    }
    return b->chip->talk == TALK_NOW || (b->chip->talk == TALK_ON_DATA && dc == LCDEMU_DATA);
}

/* On spi3 a word begins with its D/C bit, unless it is an answer that follows its command. */
static unsigned word_length(const bus *b)
{
    return b->family == BUS_SPI3 && b->chip->talk != TALK_NOW ? 9 : 8;
}

static bool chip_has_next_bit(const bus *b)
{
    const shifter *s = &b->shifter;
    if (b->chip->talk == TALK_NEVER && b->framing.state != FRAME_READING) {
        return false;
    }
    if (word_length(b) == 9) {
        return s->count > 0 && s->in >> (s->count - 1) & 1;
    }
    if (s->count > 0) {
        return s->direction == READING;
    }
    /* A capture may be of another chip, whose commands must not pass for answers. */
    if (b->probed && b->family == BUS_SPI4 && dc_in(b->pins) == LCDEMU_COMMAND) {
        return false;
    }
    return spi_chip_would_talk(b, dc_in(b->pins));
}

static lcdemu_dc answer_dc(const bus *b)
{
    return b->family == BUS_SPI_START ? b->framing.dc : LCDEMU_DATA;
}

void spi_present(bus *b)
{
    shifter *s = &b->shifter;
    if (!s->output_due) {
        return;
    }
    s->driving = chip_has_next_bit(b) && !b->chip->dummy_clocks;
    if (s->driving) {
        shifter_fetch(b, answer_dc(b));
        s->level = s->answer >> (word_length(b) - 1 - s->count) & 1;
    }
}

static void end_answer(bus *b, unsigned word)
{
    shifter *s = &b->shifter;
    lcdemu_pins line =
        b->family == BUS_SPI_START ? LCDEMU_PIN_SDO : LCDEMU_PIN_SDA | LCDEMU_PIN_SDO;
    s->has_answer = false;
    if (s->talked_over) {
        report(
            b->chip,
            WARNING(DIAG_BAD_ACCESS, 0, b->chip->model->sections.bus, "raise CS after each read"),
            "a command came while the chip was still answering, and is lost: CS did not rise "
            "after the read");
    }
    if (b->probed & line && !s->answer_unknown) {
        bus_compare_capture(b, word, s->answer);
    }
    if (b->family == BUS_SPI_START) {
        CHIP_NOTIFY(b->chip, LCDEMU_WIRE_WORD, .value = b->probed ? word : s->answer);
    } else {
        CHIP_NOTIFY(b->chip, LCDEMU_WIRE_READ, .dc = LCDEMU_DATA,
                    .value = b->probed ? word : s->answer, .undefined = s->answer_unknown);
    }
}

/* A capture may lack CS, or begin within a word with CS already low. */
static bool needs_aligning(const bus *b)
{
    return b->probed && !(b->probed & LCDEMU_PIN_CS && b->shifter.aligned);
}

static bool is_plain(const bus *b)
{
    bool has_cs = b->probed ? !needs_aligning(b) : !b->cs_tied;
    return has_cs && !sketches_pins(b) && !b->chip->in_reset && !b->waveform.on &&
           !b->transaction.open && b->shifter.direction == WRITING && b->chip->talk == TALK_NEVER &&
           b->framing.state != FRAME_READING;
}

void spi_end_word(bus *b)
{
    chip *c = b->chip;
    shifter *s = &b->shifter;
    unsigned byte = s->in & 0xff;
    lcdemu_time span = c->now - s->first_clock;
    b->busy += span + span / 8;
    limit_check_maximum(b, ac_for(s->direction, AC_WRITE_CYCLE), span / (s->count - 1));
    s->bits_before += s->count;
    s->count = 0;
    b->framing.busy = true;
    if (s->direction == READING) {
        end_answer(b, byte);
    } else if (b->family == BUS_SPI_START) {
        CHIP_NOTIFY(c, LCDEMU_WIRE_WORD, .value = byte);
        framing_write(b, byte);
    } else {
        lcdemu_dc dc = b->family == BUS_SPI4 ? dc_in(b->pins) : (lcdemu_dc)(s->in >> 8 & 1);
        limit_check(b, AC_WRITE_DC_SETUP, b->last.dc);
        b->last.word_end = c->now;
        CHIP_NOTIFY(c, LCDEMU_WIRE_WRITE, .dc = dc, .value = byte);
        bus_deliver(b, dc, byte);
    }
    s->dc_moved = false;
    b->spi_is_plain = is_plain(b);
}

/* A driver for the other of the 3-wire and 4-wire buses leaves bits over in a telling way. */
static void count_length(const bus *b)
{
    uint64_t bits = b->shifter.bits_before + b->shifter.count;
    if (b->sketch && bits && b->family != BUS_SPI_START && b->shifter.direction == WRITING) {
        b->sketch->signs.transactions += bits % 72 != 0;
        b->sketch->signs.of_other_length +=
            b->shifter.count && bits % (b->family == BUS_SPI4 ? 9 : 8) == 0;
    }
}

static void end_transaction(bus *b, const char *cause)
{
    shifter *s = &b->shifter;
    count_length(b);
    s->bits_before = 0;
    s->dc_moved = s->talked_over = false;
    bus_drop_bits(b, s->direction == WRITING ? s->count : 0, cause);
    s->has_answer &= s->count == 0 && b->family != BUS_SPI_START;
    s->count = 0;
    s->driving = s->output_due = false;
    framing_end_on_pins(b);
}

/* A pause within a word is taken for an interrupted host. It is taken for the word's start only if
 * no start is known yet, or after a lone stray clock, or if the pause before fell at the same bit.
 */
static void align_at_pause(bus *b)
{
    shifter *s = &b->shifter;
    bool ends_transactions = b->family == BUS_SPI_START || b->chip->talk == TALK_NOW;
    if (s->count == 0 ? ends_transactions && !(b->probed & LCDEMU_PIN_CS)
                      : !s->aligned || s->count == 1 || s->count == s->paused_at) {
        end_transaction(b, "the clock paused");
    }
    s->paused_at = s->count;
    s->aligned = true;
}

/* A gap between two clocks is a pause if it is far longer than the one before or the one after. */
static void align_without_cs(bus *b)
{
    shifter *s = &b->shifter;
    lcdemu_time gap = b->chip->now - s->last_clock;
    bool after_pause = s->last_gap / PAUSE_CLOCKS > gap;
    bool dc_moved = b->family == BUS_SPI4 && b->chip->now - b->last.dc < gap;
    if ((s->last_gap && gap / PAUSE_CLOCKS > s->last_gap) || (dc_moved && !s->aligned)) {
        align_at_pause(b);
    } else if (after_pause && s->count == 2) {
        bus_drop_bits(b, --s->count, "the clock paused");
        s->first_clock = s->last_clock;
    }
    s->aligned |= after_pause && s->count == 1;
    s->last_clock = b->chip->now;
    s->last_gap = gap;
}

static unsigned take_bit(bus *b, direction d)
{
    if (d == WRITING) {
        limit_check(b, AC_DATA_SETUP, b->last.data);
        b->last.latch[WRITING] = b->chip->now;
        return (b->pins & LCDEMU_PIN_SDA) != 0;
    }
    b->shifter.output_due = true;
    spi_present(b);
    return (b->pins & (b->probed & LCDEMU_PIN_SDO ? LCDEMU_PIN_SDO : LCDEMU_PIN_SDA)) != 0;
}

static void clock_rose(bus *b)
{
    shifter *s = &b->shifter;
    if (needs_aligning(b)) {
        align_without_cs(b);
    }
    direction d = chip_has_next_bit(b) ? READING : WRITING;
    /* A period that is part write and part read has the write's shorter limit. */
    limit_check(b, ac_for(d == s->direction ? d : WRITING, AC_WRITE_CYCLE), b->last.any_latch);
    limit_check(b, ac_for(d, AC_WRITE_ACTIVE), b->last.any_lead);
    if (b->chip->now - b->last.cs_fall < b->chip->now - b->last.any_latch) {
        limit_check(b, AC_WRITE_CS_SETUP, b->last.cs_fall);
    }
    b->last.any_latch = b->chip->now;
    unsigned bit = take_bit(b, d);
    s->output_due = false;
    s->direction = d;
    if (d == READING && b->chip->dummy_clocks) {
        b->chip->dummy_clocks--;
        return;
    }
    s->driving &= d == READING;
    s->in = s->in << 1 | bit;
    if (s->count++ == 0) {
        s->first_clock = b->chip->now;
    } else if (s->count >= (d == READING || b->family != BUS_SPI3 ? word_length(b) : 9)) {
        spi_end_word(b);
    }
    b->spi_is_plain = is_plain(b);
}

static void clock_fell(bus *b)
{
    limit_check(b, ac_for(b->shifter.direction, AC_WRITE_IDLE), b->last.any_latch);
    /* Only a transaction's first edge counts, and one that comes with CS's is no edge of it. */
    lcdemu_time selected_for = b->chip->now - b->last.cs_fall;
    if (selected_for && selected_for < b->chip->now - b->last.any_latch) {
        limit_check(b, AC_CS_LEAD, b->last.cs_fall);
    }
    b->last.any_lead = b->chip->now;
    b->shifter.output_due = true;
}

static void note_dc_move(bus *b)
{
    shifter *s = &b->shifter;
    if (b->sketch && s->count && s->direction == WRITING && b->family == BUS_SPI4 &&
        !b->chip->in_reset && !needs_aligning(b)) {
        pin_signs *signs = &b->sketch->signs;
        s->dc_moved = !s->dc_moved;
        if (signs->dc_moves++ == 0) {
            signs->first_dc_move = moment_of(b->chip);
            signs->dc_move_bit = s->count;
        }
    }
}

/* Some hosts read with D/C low throughout, so only its fall after an answer tells. */
static void check_lost_command(bus *b)
{
    bool answered = b->shifter.direction == READING && b->shifter.bits_before > 8;
    if (answered && b->family == BUS_SPI4 && b->chip->talk == TALK_NOW && !b->probed &&
        !(b->pins & (LCDEMU_PIN_DC | LCDEMU_PIN_CS))) {
        b->shifter.talked_over = true;
    }
}

static void select_pins(bus *b, lcdemu_pins changed)
{
    if (changed & LCDEMU_PIN_CS) {
        bool rose = b->pins & LCDEMU_PIN_CS;
        limits_check_cs(b, rose);
        b->shifter.aligned = true;
        if (rose) {
            end_transaction(b, "CS rose");
        }
        b->shifter.output_due = !rose && !(b->pins & LCDEMU_PIN_SCK);
    }
    if (changed & LCDEMU_PIN_DC) {
        limit_check(b, AC_DC_HOLD, b->last.word_end);
        b->last.dc = b->chip->now;
        note_dc_move(b);
        check_lost_command(b);
    }
}

/* A capture may have a word's last clock edge in one sample with the CS edge that followed it. */
static bool last_clock_meets_cs(const bus *b, lcdemu_pins changed)
{
    lcdemu_pins both = LCDEMU_PIN_CS | LCDEMU_PIN_SCK;
    return b->sample_period && (changed & b->pins & both) == both &&
           b->shifter.count + 1 == word_length(b);
}

void spi_pins(bus *b, lcdemu_pins changed)
{
    if (last_clock_meets_cs(b, changed)) {
        clock_rose(b);
    }
    if (changed & (LCDEMU_PIN_CS | LCDEMU_PIN_DC)) {
        select_pins(b, changed);
    }
    if (changed & LCDEMU_PIN_SDA) {
        limit_check(b, AC_DATA_HOLD, b->last.latch[WRITING]);
        b->last.data = b->chip->now;
    }
    if (changed & LCDEMU_PIN_SCK) {
        b->last.strobe = b->chip->now;
        if (!(b->pins & LCDEMU_PIN_CS)) {
            (b->pins & LCDEMU_PIN_SCK ? clock_rose : clock_fell)(b);
        }
    }
}
