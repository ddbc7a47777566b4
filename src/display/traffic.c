/* The calls that move time and the bus. */
#include "bus/plain_write.h"
#include "bus/spi_plain.h"
#include "display/display.h"

#include <lcdemu/trace.h>

static size_t batched(const lcdemu_display *d)
{
    unsigned size = (unsigned)(d->batch.next - d->batch.bytes);
    return d->chip->bus->bytes == 1 ? size : size / d->chip->bus->bytes;
}

void display_send_batch(lcdemu_display *d)
{
    batch *b = &d->batch;
    size_t count = batched(d);
    b->next = b->narrow_end = b->wide_end = b->bytes;
    bus_write(&d->bus, LCDEMU_DATA, b->bytes, count);
}

static uint8_t *put_value(uint8_t *at, unsigned bytes, uint32_t value)
{
    while (bytes--) {
        *at++ = (uint8_t)(value >> 8 * bytes);
    }
    return at;
}

static void open_batch(lcdemu_display *d)
{
    *(d->chip->bus->bytes == 1 ? &d->batch.narrow_end : &d->batch.wide_end) += BATCH_BYTES;
}

/* The batch's time is that of its words alone, so their transaction must be open already. */
static NEVER_INLINE void write_unbatched(lcdemu_display *d, lcdemu_dc dc, uint32_t value)
{
    chip *c = display_flush(d);
    bool is_pixel = dc == LCDEMU_DATA && c->streaming;
    uint8_t bytes[3];
    if (is_pixel && bus_is_plain(&d->bus)) {
        d->batch.next = put_value(d->batch.next, c->bus->bytes, value);
    } else if (!is_pixel && bus_writes_plainly(&d->bus)) {
        plain_write(&d->bus, dc, value);
    } else {
        bus_write(&d->bus, dc, put_value(bytes, sizeof bytes, value) - c->bus->bytes, 1);
    }
    if (is_pixel && c->streaming && !d->bus.waveform.on) {
        open_batch(d);
    }
}

/* While the chip is not streaming, the batch is closed. */
void lcdemu_write(lcdemu_display *display, lcdemu_dc dc, uint32_t value)
{
    batch *b = &display->batch;
    uint8_t *at = b->next;
    if (LIKELY(dc == LCDEMU_DATA && at < b->narrow_end)) {
        b->next = at + 1;
        *at = (uint8_t)value;
    } else if (!display->bus.chip->streaming && bus_writes_plainly(&display->bus)) {
        plain_write(&display->bus, dc, value);
    } else if (dc == LCDEMU_DATA && at < b->wide_end) {
        b->next = put_value(at, display->chip->bus->bytes, value);
    } else {
        write_unbatched(display, dc, value);
    }
}

void lcdemu_write_block(lcdemu_display *display, lcdemu_dc dc, const void *values, size_t count)
{
    display_flush(display);
    bus_write(&display->bus, dc, values, count);
}

uint32_t lcdemu_read(lcdemu_display *display, lcdemu_dc dc)
{
    display_flush(display);
    return bus_read(&display->bus, dc);
}

uint32_t lcdemu_read_expecting(lcdemu_display *display, lcdemu_dc dc, uint32_t expected)
{
    uint32_t value = lcdemu_read(display, dc);
    chip *c = display->chip;
    bus_sketch_answer(&display->bus, expected);
    if (value != expected) {
        int digits = (int)(c->bus->bits + 3) / 4;
        report(c,
               ERROR(DIAG_READ_MISMATCH, (unsigned)c->place, c->model->sections.bus,
                     "check the dummy reads, the register selected and the value expected"),
               "a %s read gave %0*Xh, not the expected %0*Xh%s",
               dc == LCDEMU_DATA ? "data" : "status", digits, value, digits, expected,
               c->answer_unknown ? "; it is a dummy, or differs from chip to chip" : "");
    }
    return value;
}

uint32_t lcdemu_exchange(lcdemu_display *display, uint32_t word)
{
    display_flush(display);
    return bus_exchange(&display->bus, word);
}

void lcdemu_deselect(lcdemu_display *display)
{
    display_flush(display);
    bus_deselect(&display->bus);
}

void lcdemu_reset(lcdemu_display *display, lcdemu_time duration)
{
    display_flush(display);
    bus_reset(&display->bus, duration);
}

/* Rounding the period down lets a clock just above a limit count as that. */
void lcdemu_set_clock(lcdemu_display *display, uint64_t hertz)
{
    display_flush(display);
    bus_leave_plain(&display->bus);
    display->bus.clock_period = hertz ? LCDEMU_S / (hertz < LCDEMU_S ? hertz : LCDEMU_S) : 0;
}

static NEVER_INLINE void set_any_pins(lcdemu_display *d, lcdemu_time delay, lcdemu_pins mask,
                                      lcdemu_pins levels)
{
    display_flush(d);
    bus_set_pins(&d->bus, delay, mask, levels);
}

void lcdemu_set_pins(lcdemu_display *display, lcdemu_time delay, lcdemu_pins mask,
                     lcdemu_pins levels)
{
    if (!spi_plain_pins(&display->bus, delay, mask, levels)) {
        set_any_pins(display, delay, mask, levels);
    }
}

void lcdemu_play_changes(lcdemu_display *display, lcdemu_pins mask, const lcdemu_change *changes,
                         size_t count)
{
    chip *c = display_flush(display);
    for (size_t at = 0; at < count;) {
        const lcdemu_change *next = &changes[at];
        size_t played = spi_plain_bits(&display->bus, mask, next, count - at);
        if (played == 0) {
            c->place = next->place;
            lcdemu_set_pins(display, next->time, mask, next->levels);
        }
        at += played ? played : 1;
    }
}

lcdemu_pins lcdemu_get_pins(lcdemu_display *display, lcdemu_pins *driven)
{
    display_flush(display);
    return bus_wires(&display->bus, driven);
}

void lcdemu_use_pins(lcdemu_display *display)
{
    display_flush(display);
    bus_use_pins(&display->bus);
}

void lcdemu_set_capture(lcdemu_display *display, lcdemu_pins probed, lcdemu_pins levels,
                        lcdemu_time sample_period)
{
    display_flush(display);
    bus_set_capture(&display->bus, probed, levels, sample_period);
}

lcdemu_time lcdemu_now(const lcdemu_display *display)
{
    lcdemu_time now = display->chip->now + batched(display) * bus_write_time(&display->bus);
    return now < LCDEMU_TIME_MAX ? now : LCDEMU_TIME_MAX;
}

void lcdemu_advance(lcdemu_display *display, lcdemu_time duration)
{
    display_flush(display);
    bus_pass_time(&display->bus, duration);
}

bool lcdemu_wait_frame(lcdemu_display *display)
{
    chip *c = display_flush(display);
    scan_catch_up(c);
    lcdemu_time next = scan_next_frame(&c->scan);
    problem p =
        WARNING(DIAG_NO_FRAME_PULSE, 0, c->model->sections.scan,
                "switch the display and its frame pulse on first, or firmware will hang here");
    if (next == NEVER) {
        report(c, p, "a wait for the frame pulse cannot end: the scan is %s",
               c->scan.timing.mode == SCAN_HALTED ? "halted" : "waiting for VSYNC");
        return false;
    }
    if (c->model->extra_pins & LCDEMU_PIN_TE && c->model->timing(c).pulse == PULSE_OFF) {
        report(c, p,
               "a wait for the frame pulse, but the chip's TE or FMARK output is switched off");
    }
    bus_pass_time(&display->bus, next - c->now);
    return true;
}

void lcdemu_set_place(lcdemu_display *display, uint64_t place)
{
    display_flush(display)->place = place;
}
