#include "hosts/avr/board.h"

#include "base/place.h"
#include "base/text.h"
#include "base/units.h"
#include "os/ledger.h"
#include "os/signal.h"

#include <string.h>

/* How often the batch is sent even if it is not full, so that a window keeps up. */
#define BATCH_TIME (10 * LCDEMU_MS)

/* A display in real time must not fall far behind the serial port. */
#define LONGEST_LEAD (100 * LCDEMU_MS)

/* ---- Building it ---- */

static void add_by_default(pin_map *map, lcdemu_pins pin, unsigned line)
{
    if (!(map->named & pin)) {
        map->named |= pin;
        map->connections[map->count++] = (connection){pin, line};
    }
}

/* A serial bus whose clock and data are not named is on the pins of the SPI or TWI unit. */
static bool wire_to_unit(board *b, lcdemu_error *error)
{
    const unit_lines *lines = b->circuit.family->lines;
    pin_map *map = &b->wiring.map;
    bool is_i2c = b->wiring.kind == I2C_BUS;
    if (b->wiring.kind == PARALLEL_BUS) {
        return true;
    }
    if (!lines->sck || !mcu_find_unit(b->circuit.avr, is_i2c ? "twi" : "spi", NULL)) {
        return map->named & LCDEMU_PIN_SCK ||
               fail(error, "an %s has no %s unit, so name sck and sda", b->circuit.avr->mmcu,
                    is_i2c ? "TWI" : "SPI");
    }
    add_by_default(map, LCDEMU_PIN_SCK, is_i2c ? lines->scl : lines->sck);
    add_by_default(map, LCDEMU_PIN_SDA, is_i2c ? lines->sda : lines->mosi);
    if (b->wiring.kind == SPI_WITH_START_BYTE && pin_map_pins(map, lines->sck) & LCDEMU_PIN_SCK) {
        add_by_default(map, LCDEMU_PIN_SDO, lines->miso);
    }
    return true;
}

static void reset_units(board *b)
{
    extint_follow_mask(&b->extint);
    pwm_reset(&b->pwm);
    spi_reset(&b->spi);
    twi_reset(&b->twi);
    for (usart *u = b->usarts; u < b->usarts + MOST_USARTS; u++) {
        if (u->unit) {
            usart_reset(u);
        }
    }
}

static bool attach_units(board *b, lcdemu_error *error)
{
    avr_t *avr = b->circuit.avr;
    if (!wire_to_unit(b, error) || !ports_attach(&b->ports, &b->circuit, &b->wiring.map, error)) {
        return fail_at(error, "--pins");
    }
    core_attach(&b->core, &b->circuit);
    inputs_attach(&b->inputs, &b->ports);
    extint_attach(&b->extint, avr);
    pwm_attach(&b->pwm, &b->ports);
    spi_attach(&b->spi, &b->inputs);
    twi_attach(&b->twi, &b->ports);
    usb_attach(&b->usb, avr, &b->terminal);
    for (avr_uart_t *unit = NULL; (unit = mcu_find_unit(avr, "uart", unit));) {
        usart_attach(&b->usarts[(unit->name - '0') % MOST_USARTS], unit, &b->ports, &b->terminal);
    }
    reset_units(b);
    return true;
}

static bool plan_wiring(board *b, const board_options *o, lcdemu_error *error)
{
    char pins[1024];
    wiring_options options = o->wiring;
    line_names names = arduino_line_names(o->arduino);
    options.pins = pins;
    return arduino_expand_shield(o->arduino, o->wiring.pins, pins, sizeof pins, error) &&
           wiring_plan(&b->wiring, &options, &names, error);
}

static bool make_processor(board *b, const board_options *o, lcdemu_error *error)
{
    terminal_mute(&b->terminal, true);
    avr_t *avr = b->circuit.avr = mcu_create(o->mcu, o->hertz, error);
    terminal_mute(&b->terminal, false);
    b->circuit.family = avr ? family_of(avr->mmcu) : NULL;
    b->circuit.clock = clock_start(o->hertz);
    b->circuit.wires.kind = b->wiring.kind;
    return avr && mcu_load(avr, o->firmware, error);
}

static bool spares_firmware(const board_options *o, lcdemu_error *error)
{
    ledger files = {0};
    bool good = strncmp(o->address, "file:", strlen("file:")) != 0 ||
                (ledger_add_input(&files, o->firmware, error) &&
                 ledger_add_output(&files, "--connect", o->address + strlen("file:"), error));
    ledger_free(&files);
    return good;
}

static bool check_link(const board *b, lcdemu_error *error)
{
    const char *cause = lcdemu_client_error(&b->circuit.wires.client);
    return !cause || fail(error, "%s", cause);
}

bool board_open(board *b, const board_options *options, lcdemu_error *error)
{
    memset(b, 0, sizeof *b);
    if (!terminal_open(&b->terminal)) {
        return fail(error, "cannot use standard output");
    }
    if (!plan_wiring(b, options, error) || !make_processor(b, options, error) ||
        !spares_firmware(options, error) || !attach_units(b, error)) {
        return false;
    }
    b->connected = lcdemu_client_connect(&b->circuit.wires.client, options->address,
                                         b->wiring.chip.text, b->wiring.bus.text);
    terminal_mute(&b->terminal, true);
    return check_link(b, error);
}

bool board_close(board *b, lcdemu_error *error)
{
    mcu_destroy(b->circuit.avr);
    terminal_close(&b->terminal);
    return !b->connected || lcdemu_client_close(&b->circuit.wires.client) || check_link(b, error);
}

/* ---- Running it ---- */

static void follow_ports(board *b)
{
    if (ports_follow(&b->ports)) {
        inputs_follow(&b->inputs);
        spi_follow_select(&b->spi);
    }
}

/* Returns whether the firmware goes on. A change of the clock ends the batch early. */
static bool run_until(board *b, lcdemu_time time)
{
    const circuit *c = &b->circuit;
    uint64_t cycle = clock_cycle(&c->clock, time);
    core_news news = CORE_RUNS;
    for (unsigned shift = c->clock.shift;
         news == CORE_RUNS && c->avr->cycle < cycle && shift == c->clock.shift;) {
        news = core_run(&b->core, cycle);
        if (news == CORE_WAS_RESET) {
            reset_units(b);
        }
        follow_ports(b);
    }
    return news != CORE_STOPPED;
}

/* Standard input goes to the first port that listens. */
static void tend_inputs(board *b)
{
    bool taken = usb_listen(&b->usb);
    for (usart *u = b->usarts; u < b->usarts + MOST_USARTS && !taken; u++) {
        taken = u->unit && usart_listen(u);
    }
    inputs_tend(&b->inputs);
}

/* The processor may stop while its last byte or STOP is still going out. */
static void let_units_finish(board *b)
{
    circuit *c = &b->circuit;
    bool warned = false;
    if (c->paused && b->spi.sequence.is_playing && b->spi.sequence.clock.reaches) {
        warn_once(&warned, "the processor sleeps while an SPI byte is under way, and this sleep "
                           "mode stops the SPI unit; wait for SPIF first");
    }
    while (c->playing && !c->paused) {
        c->avr->cycle += mcu_cycles_to_next_event(c->avr, UINT64_MAX);
        avr_cycle_timer_process(c->avr);
    }
}

static lcdemu_time least(lcdemu_time a, lcdemu_time b)
{
    return a < b ? a : b;
}

/* A reader of standard output that has left ends the run too, as in `| head -1`. */
static bool may_go_on(board *b)
{
    stop_request request;
    wires *w = &b->circuit.wires;
    if (w->now - b->synced_at >= LONGEST_LEAD) {
        b->synced_at = w->now;
        wires_sampled(w);
        lcdemu_client_sync(&w->client);
    }
    return lcdemu_client_flush(&w->client) && fflush(b->terminal.output) == 0 &&
           !signal_take(&request);
}

bool board_run(board *b, lcdemu_time duration, lcdemu_error *error)
{
    circuit *c = &b->circuit;
    wires *w = &c->wires;
    bool running = true;
    follow_ports(b);
    wires_set(w, 0, b->wiring.map.tied, b->wiring.map.tied_high);
    while (running && w->now < duration && may_go_on(b)) {
        tend_inputs(b);
        running = run_until(b, least(w->now + BATCH_TIME, duration));
        if (!running) {
            let_units_finish(b);
        }
        wires_pass_time(w, least(circuit_catch_up(c), duration));
    }
    wires_sampled(w);
    if (c->avr->state == cpu_Crashed) {
        return fail(error,
                    "the firmware crashed near address %#x, after %s; was it built for an %s?",
                    c->avr->pc, format_time(w->now).text, c->avr->mmcu);
    }
    if (running) {
        lcdemu_client_cut(&w->client);
    }
    if (!lcdemu_client_error(&w->client)) {
        ports_review(&b->ports);
    }
    return true;
}
