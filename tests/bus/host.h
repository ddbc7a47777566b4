/* A host that moves the pins one at a time, as bit-banging firmware does. It knows the buses from
 * the datasheets, and shares no code with the emulator. */
#ifndef LCDEMU_TESTS_BUS_HOST_H
#define LCDEMU_TESTS_BUS_HOST_H

#include <lcdemu/inspect.h>

typedef enum host_bus { HOST_8080, HOST_6800, HOST_SPI4, HOST_SPI3, HOST_START, HOST_I2C } host_bus;

typedef struct host {
    lcdemu_display *display;
    host_bus bus;
    lcdemu_time pace; /* before each pin change */
    lcdemu_time due;  /* the edge that makes the next access is held back until then */
    bool mode_3;      /* the SPI clock rests high */
    bool cs_tied;
    unsigned address; /* on I2C */

    bool open, reading, owes_acknowledge;
    lcdemu_dc dc;
} host;

/* Touches no pin yet. The pace is legal on every chip. */
host host_on(lcdemu_display *display);

void host_set(host *h, lcdemu_pins pins, bool high);
bool host_sees(host *h, lcdemu_pins pin);

/* Transfers, with the framing that the bus needs. */
void host_write(host *h, lcdemu_dc dc, uint32_t value);
uint32_t host_read(host *h, lcdemu_dc dc);
void host_select(host *h);
void host_deselect(host *h);

/* Clocks out the low `bits` of `value` on SPI, and returns what came in. */
uint32_t host_shift(host *h, uint32_t value, unsigned bits);

void host_i2c_start(host *h);
void host_i2c_stop(host *h);
bool host_i2c_bit(host *h, bool high);
bool host_i2c_send(host *h, unsigned byte); /* returns whether it was acknowledged */
unsigned host_i2c_receive(host *h);         /* leaves the acknowledge to the caller */

#endif
