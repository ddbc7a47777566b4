#include "hosts/avr/board.h"

#include "base/place.h"
#include "base/text.h"
#include "base/units.h"
#include "hosts/avr/elf_file.h"
#include "os/output_file.h"

#include <stdio.h>
#include <string.h>

/* How often the batch is sent even if it is not full, so that a window keeps up. */
#define BATCH_TIME (10 * LCDEMU_MS)

static bool wire_up(board *b, const char *pins, const lcdemu_info *display, lcdemu_error *error)
{
    bool is_i2c = strcmp(display->bus, "i2c") == 0;
    if (!pin_map_parse(&b->map, pins, display, error) ||
        !ports_attach(&b->ports, b->avr, &b->wires, &b->map, is_i2c, error)) {
        return false;
    }
    if (!(display->pins & LCDEMU_PIN_SCK)) {
        return true;
    }
    if (is_i2c) {
        twi_attach(&b->twi, b->avr, &b->wires);
    } else {
        spi_attach(&b->spi, b->avr, &b->wires, &b->map, display->pins & LCDEMU_PIN_SDO);
    }
    return b->twi.unit || b->spi.unit || b->map.named & LCDEMU_PIN_SCK ||
           fail(error, "an %s has no %s unit, so name sck and sda", b->avr->mmcu,
                is_i2c ? "TWI" : "SPI");
}

static bool check_link(const board *b, lcdemu_error *error)
{
    const char *cause = lcdemu_client_error(&b->wires.client);
    return !cause || fail(error, "%s", cause);
}

static bool spares_firmware(const board_options *o, lcdemu_error *error)
{
    return strncmp(o->address, "file:", strlen("file:")) != 0 ||
           output_check(o->address + strlen("file:"), &(path_list){&o->firmware, 1}, error);
}

static bool open_for(board *b, const board_options *o, const lcdemu_info *display,
                     lcdemu_error *error)
{
    b->avr = mcu_create(o->mcu, o->hertz, error);
    if (!b->avr || !elf_load(b->avr, o->firmware, error) || !spares_firmware(o, error)) {
        return false;
    }
    if (!wire_up(b, o->pins, display, error)) {
        return fail_at(error, "--pins");
    }
    b->connected = lcdemu_client_connect(&b->wires.client, o->address, display->chip, display->bus);
    return check_link(b, error);
}

/* A display of our own tells which pins the live one has. */
bool board_open(board *b, const board_options *options, lcdemu_error *error)
{
    *b = (board){.wires.hertz = options->hertz};
    lcdemu_display *twin = lcdemu_create(options->chip, options->bus, NULL, NULL, error);
    if (!twin) {
        return false;
    }
    bool good = open_for(b, options, lcdemu_get_info(twin), error);
    lcdemu_destroy(twin);
    return good;
}

/* Returns whether the firmware goes on. */
static bool run_until(board *b, uint64_t cycle)
{
    while (b->avr->cycle < cycle) {
        avr_run(b->avr);
        ports_follow(&b->ports, spi_is_on(&b->spi) || twi_is_on(&b->twi));
        if (b->avr->state == cpu_Crashed || mcu_has_stopped(b->avr)) {
            return false;
        }
    }
    return true;
}

/* The processor may stop while its last byte or STOP is still going out. */
static void let_units_finish(board *b)
{
    while ((b->spi.unit && sequence_is_playing(&b->spi.sequence)) ||
           (b->twi.unit && sequence_is_playing(&b->twi.sequence))) {
        b->avr->cycle++;
        avr_cycle_timer_process(b->avr);
    }
}

static uint64_t least(uint64_t a, uint64_t b)
{
    return a < b ? a : b;
}

bool board_run(board *b, lcdemu_time duration, lcdemu_error *error)
{
    avr_t *avr = b->avr;
    uint64_t end = cycles_in_time(duration, avr->frequency);
    uint64_t batch = cycles_in_time(BATCH_TIME, avr->frequency);
    bool running = true;
    ports_follow(&b->ports, false);
    wires_set(&b->wires, 0, b->map.tied, b->map.tied_high);
    while (running && avr->cycle < end && lcdemu_client_flush(&b->wires.client)) {
        ports_watch_pulse(&b->ports);
        running = run_until(b, least(avr->cycle + batch, end));
        if (!running) {
            let_units_finish(b);
        }
        wires_pass_time(&b->wires, least(avr->cycle, end));
        fflush(stdout);
    }
    wires_sampled(&b->wires);
    return avr->state != cpu_Crashed ||
           fail(error, "the firmware crashed near address %#x, after %s; was it built for an %s?",
                avr->pc, format_time(b->wires.now).text, avr->mmcu);
}

bool board_close(board *b, lcdemu_error *error)
{
    mcu_destroy(b->avr);
    return !b->connected || lcdemu_client_close(&b->wires.client) || check_link(b, error);
}
