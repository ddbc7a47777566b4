/* The board's kernel: it hands each call to its driver, and keeps the time. */
#ifndef LCDEMU_HOSTS_LINUX_DEVICES_H
#define LCDEMU_HOSTS_LINUX_DEVICES_H

#include "hosts/linux/i2cdev.h"
#include "hosts/linux/spidev.h"

/* What the program holds a descriptor for. It starts as zero, but for its socket. */
typedef struct device {
    int socket;
    device_kind kind;
    unsigned bus;
    spi_port *spi;
    uint16_t i2c_address;
    line_request lines;
} device;

typedef struct devices {
    uint64_t secret;
    header header;
    time_mark mark; /* of the last call that moved a wire */
    int64_t last_tick;
    gpio gpio;
    spidev spi;
    i2cdev i2c;
    bool was_opened;
} devices;

/* Once the header's wiring is planned. */
void devices_start(devices *all, uint32_t i2c_hertz);

reply devices_call(devices *all, device *d, exchange *x);
void devices_close(devices *all, device *d);

/* Between calls: lets the program's time pass on the display, and sends events. Returns how soon it
 * is due again, in nanoseconds. */
int64_t devices_tick(devices *all);

/* Leaves the display. */
void devices_stop(devices *all);

#endif
