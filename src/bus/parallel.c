/* 8080 and 6800: a cycle lasts while CS and a strobe are both active. What changes together with
 * its last edge counts as after it. */
#include "bus/internal.h"

static bool strobe_is_active(const bus *b, direction d)
{
    if (b->pins & LCDEMU_PIN_CS) {
        return false;
    }
    if (b->family == BUS_6800) {
        return b->pins & LCDEMU_PIN_E;
    }
    return !(b->pins & (d == READING ? LCDEMU_PIN_RD : LCDEMU_PIN_WR));
}

static direction direction_asked(const bus *b)
{
    return b->pins & (b->family == BUS_6800 ? LCDEMU_PIN_RW : LCDEMU_PIN_WR) ? READING : WRITING;
}

static void begin_cycle(bus *b, direction d)
{
    edges *last = &b->last;
    limit_check(b, ac_for(d, AC_WRITE_CYCLE), last->lead[d]);
    limit_check(b, ac_for(d, AC_WRITE_IDLE), last->latch[d]);
    if (d != b->strobe.direction) { /* the write's limit is the shorter on every chip */
        limit_check(b, AC_WRITE_IDLE, last->any_latch);
    }
    limit_check(b, ac_for(d, AC_WRITE_DC_SETUP), last->dc);
    last->lead[d] = b->chip->now;
    b->strobe = (strobe){.active = true, .direction = d, .dc = dc_in(b->pins)};
    if (d == READING) {
        b->strobe.answer = bus_fetch(b, b->strobe.dc);
    }
}

/* A cycle counts as twice its pulse, unless the next one came sooner. */
static void count_busy_time(bus *b, direction d)
{
    lcdemu_time pulse = b->chip->now - b->last.lead[d];
    lcdemu_time since_last = b->chip->now - b->last.any_latch;
    b->busy += b->strobe.inherited ? 0 : (pulse < since_last / 2 ? 2 * pulse : since_last);
}

static void end_cycle(bus *b, lcdemu_pins before)
{
    chip *c = b->chip;
    edges *last = &b->last;
    direction d = b->strobe.direction;
    uint32_t value = (uint32_t)(before >> LCDEMU_DATA_SHIFT) & ((1U << c->bus->bits) - 1);
    b->strobe.active = false;
    if (b->strobe.inherited && b->pins & LCDEMU_PIN_CS) {
        return; /* the lines came up together at power-on */
    }
    /* Where CS has a setup time of its own, the pulse is the strobe's alone. */
    limit_check(b, ac_for(d, AC_WRITE_ACTIVE),
                b->limits.row[AC_WRITE_CS_SETUP] ? last->any_lead : last->lead[d]);
    limit_check(b, ac_for(d, AC_WRITE_CS_SETUP), last->cs_fall);
    if (!b->strobe.inherited) {
        limit_check_maximum(b, ac_for(d, AC_WRITE_ACTIVE), c->now - last->lead[d]);
    }
    count_busy_time(b, d);
    last->latch[d] = last->any_latch = c->now;
    if (d == WRITING) {
        limit_check(b, AC_DATA_SETUP, last->data);
        limit_check(b, AC_VLD_SETUP, last->vld);
        CHIP_NOTIFY(c, LCDEMU_WIRE_WRITE, .dc = dc_in(before), .value = value);
        bus_deliver(b, dc_in(before), value);
        return;
    }
    CHIP_NOTIFY(c, LCDEMU_WIRE_READ, .dc = b->strobe.dc,
                .value = b->probed ? value : b->strobe.answer, .undefined = c->answer_unknown);
    if (b->probed && !c->answer_unknown) {
        bus_compare_capture(b, value, b->strobe.answer);
    }
}

static void check_holds(bus *b, lcdemu_pins changed)
{
    edges *last = &b->last;
    lcdemu_time now = b->chip->now;
    if (changed & (LCDEMU_PIN_DC | (b->family == BUS_6800 ? LCDEMU_PIN_RW : 0))) {
        last->dc = now;
        if (!b->strobe.active) {
            limit_check(b, AC_DC_HOLD, last->any_latch);
        } else if (!b->strobe.inherited) {
            limit_check_late(b, ac_for(b->strobe.direction, AC_WRITE_DC_SETUP),
                             last->lead[b->strobe.direction]);
        }
    }
    if (changed & data_pins(b->chip)) {
        limit_check(b, AC_DATA_HOLD, last->latch[WRITING]);
        last->data = now;
    }
    if (changed & LCDEMU_PIN_VLD) {
        limit_check(b, AC_VLD_HOLD, last->latch[WRITING]);
    }
    if (changed & LCDEMU_PIN_CS) {
        limits_check_cs(b, b->pins & LCDEMU_PIN_CS);
    }
    lcdemu_pins strobes = b->family == BUS_6800 ? LCDEMU_PIN_E : LCDEMU_PIN_WR | LCDEMU_PIN_RD;
    lcdemu_pins idle = b->pins ^ LCDEMU_PIN_E;
    if (changed & strobes & idle) {
        last->strobe = now;
    }
    if (changed & strobes & ~idle) {
        last->any_lead = now;
    }
}

/* Guess: the read goes on. */
static void check_clash(bus *b, lcdemu_pins changed)
{
    if (b->family == BUS_8080 && changed & ~b->pins & LCDEMU_PIN_WR && b->strobe.active &&
        b->strobe.direction == READING && !b->chip->in_reset) {
        report(b->chip,
               WARNING(DIAG_BAD_ACCESS, 0, b->chip->model->sections.bus,
                       "drive RD high, or tie it high, while writing"),
               "WR fell while RD was low; the write is lost");
    }
}

void parallel_pins(bus *b, lcdemu_pins changed)
{
    if (b->strobe.active && !strobe_is_active(b, b->strobe.direction)) {
        end_cycle(b, b->pins ^ changed);
    }
    check_holds(b, changed);
    check_clash(b, changed);
    lcdemu_pins strobes = LCDEMU_PIN_CS | LCDEMU_PIN_WR | LCDEMU_PIN_RD | LCDEMU_PIN_E;
    direction d = direction_asked(b);
    lcdemu_pins released = b->family == BUS_8080 ? b->pins : ~b->pins & LCDEMU_PIN_E;
    if (!b->strobe.active && changed & strobes & ~released && strobe_is_active(b, d)) {
        begin_cycle(b, d);
    }
}

void parallel_inherit(bus *b)
{
    bool writing = b->family & BUS_PARALLEL && direction_asked(b) == WRITING;
    b->strobe = (strobe){.active = writing && strobe_is_active(b, WRITING), .inherited = true};
}
