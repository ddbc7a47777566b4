#include "bus/host.h"

#include <string.h>

enum { START_BYTE = 0x70, START_RS = 2, CONTROL_A0 = 0x40 };

host host_on(lcdemu_display *display)
{
    static const char *const prefixes[] = {"8080", "6800", "spi4", "spi3", "spi-start", "i2c"};
    const char *name = lcdemu_get_info(display)->bus;
    host h = {.display = display, .address = 0x3c};
    while (strncmp(name, prefixes[h.bus], strlen(prefixes[h.bus])) != 0) {
        h.bus++;
    }
    h.pace = (h.bus == HOST_I2C ? 850 : 250) * LCDEMU_NS;
    return h;
}

void host_set(host *h, lcdemu_pins pins, bool high)
{
    lcdemu_set_pins(h->display, h->pace, pins, high ? pins : 0);
}

bool host_sees(host *h, lcdemu_pins pin)
{
    return lcdemu_get_pins(h->display, NULL) & pin;
}

/* Idles until `before` ahead of the access. */
static void await_due(host *h, lcdemu_time before)
{
    lcdemu_time then = lcdemu_now(h->display) + before;
    if (h->due > then) {
        lcdemu_advance(h->display, h->due - then);
    }
}

/* ---- Parallel ---- */

static uint32_t strobe(host *h, bool reading, lcdemu_dc dc, uint32_t value)
{
    bool is_6800 = h->bus == HOST_6800;
    lcdemu_pins line = is_6800 ? LCDEMU_PIN_E : (reading ? LCDEMU_PIN_RD : LCDEMU_PIN_WR);
    host_set(h, LCDEMU_PIN_DC, dc == LCDEMU_DATA);
    if (is_6800) {
        host_set(h, LCDEMU_PIN_RW, reading);
    }
    await_due(h, reading ? h->pace : 3 * h->pace);
    host_set(h, line, is_6800);
    lcdemu_set_pins(h->display, h->pace, reading ? 0 : LCDEMU_PINS_DATA,
                    (lcdemu_pins)value << LCDEMU_DATA_SHIFT);
    lcdemu_pins driven = 0;
    lcdemu_pins wires = lcdemu_get_pins(h->display, &driven);
    host_set(h, line, !is_6800);
    return (uint32_t)((wires & driven & LCDEMU_PINS_DATA) >> LCDEMU_DATA_SHIFT);
}

/* ---- Serial ---- */

/* `timed` marks the rising edge that makes the access. */
static bool clock_bit(host *h, bool high, bool timed)
{
    bool rests_high = h->mode_3 && h->bus != HOST_I2C;
    if (rests_high) {
        host_set(h, LCDEMU_PIN_SCK, false);
    }
    host_set(h, LCDEMU_PIN_SDA, high);
    lcdemu_advance(h->display, h->pace);
    if (timed) {
        await_due(h, 0);
    }
    bool seen = host_sees(h, h->bus == HOST_START ? LCDEMU_PIN_SDO : LCDEMU_PIN_SDA);
    lcdemu_set_pins(h->display, 0, LCDEMU_PIN_SCK, LCDEMU_PIN_SCK);
    if (!rests_high) {
        host_set(h, LCDEMU_PIN_SCK, false);
    }
    return seen;
}

enum { UNTIMED = 32 };

static uint32_t shift(host *h, uint32_t value, unsigned bits, unsigned timed_bit)
{
    uint32_t seen = 0;
    while (bits--) {
        seen = seen << 1 | clock_bit(h, value >> bits & 1, bits == timed_bit);
    }
    return seen;
}

uint32_t host_shift(host *h, uint32_t value, unsigned bits)
{
    return shift(h, value, bits, UNTIMED);
}

void host_i2c_start(host *h)
{
    host_set(h, LCDEMU_PIN_SDA, true);
    host_set(h, LCDEMU_PIN_SCK, true);
    host_set(h, LCDEMU_PIN_SDA, false);
    host_set(h, LCDEMU_PIN_SCK, false);
}

void host_i2c_stop(host *h)
{
    host_set(h, LCDEMU_PIN_SDA, false);
    host_set(h, LCDEMU_PIN_SCK, true);
    host_set(h, LCDEMU_PIN_SDA, true);
}

bool host_i2c_bit(host *h, bool high)
{
    return clock_bit(h, high, false);
}

bool host_i2c_send(host *h, unsigned byte)
{
    host_shift(h, byte, 8);
    return !host_i2c_bit(h, true);
}

unsigned host_i2c_receive(host *h)
{
    return shift(h, 0xff, 8, 7);
}

static void acknowledge(host *h, bool more)
{
    if (h->owes_acknowledge) {
        h->owes_acknowledge = false;
        host_i2c_bit(h, !more);
    }
}

/* ---- Transactions ---- */

void host_select(host *h)
{
    if (h->open) {
        return;
    }
    h->open = true;
    if (h->bus == HOST_I2C) {
        host_i2c_start(h);
        return;
    }
    if (!h->cs_tied) {
        host_set(h, LCDEMU_PIN_CS, true);
        host_set(h, LCDEMU_PIN_SCK, h->mode_3);
        host_set(h, LCDEMU_PIN_CS, false);
    }
}

void host_deselect(host *h)
{
    if (h->open && h->bus == HOST_I2C) {
        acknowledge(h, false);
        host_i2c_stop(h);
    } else if (h->open && !h->cs_tied) {
        host_set(h, LCDEMU_PIN_CS, true);
    }
    h->open = false;
}

static void begin(host *h, lcdemu_dc dc, bool reading)
{
    if (h->bus < HOST_START) {
        host_select(h);
        return;
    }
    if (h->open && h->dc == dc && h->reading == reading) {
        return;
    }
    host_deselect(h);
    host_select(h);
    h->dc = dc;
    h->reading = reading;
    if (h->bus == HOST_START) {
        host_shift(h, START_BYTE | (dc == LCDEMU_DATA ? START_RS : 0) | reading, 8);
        return;
    }
    host_i2c_send(h, h->address << 1);
    host_i2c_send(h, dc == LCDEMU_DATA ? CONTROL_A0 : 0);
    if (reading) {
        host_i2c_start(h);
        host_i2c_send(h, h->address << 1 | 1);
    }
}

void host_write(host *h, lcdemu_dc dc, uint32_t value)
{
    begin(h, dc, false);
    if (h->bus < HOST_SPI4) {
        strobe(h, false, dc, value);
        return;
    }
    if (h->bus == HOST_SPI4) {
        host_set(h, LCDEMU_PIN_DC, dc == LCDEMU_DATA);
    } else if (h->bus == HOST_SPI3) {
        host_shift(h, dc == LCDEMU_DATA, 1);
    }
    shift(h, value, 8, 0);
    if (h->bus == HOST_I2C) {
        host_i2c_bit(h, true);
    }
}

/* The ST7775R and ILI9225 read in data words, with their D/C; the others answer right after the
 * command. */
uint32_t host_read(host *h, lcdemu_dc dc)
{
    begin(h, dc, true);
    if (h->bus < HOST_SPI4) {
        return strobe(h, true, dc, 0);
    }
    bool in_data_words = strstr("st7775r ili9225", lcdemu_get_info(h->display)->chip) != NULL;
    if (in_data_words && h->bus == HOST_SPI4) {
        host_set(h, LCDEMU_PIN_DC, true);
    } else if (in_data_words && h->bus == HOST_SPI3) {
        host_shift(h, 1, 1);
    }
    acknowledge(h, true);
    h->owes_acknowledge = h->bus == HOST_I2C;
    return shift(h, 0xff, 8, 7);
}
