/* /dev/i2c-N: the kernel's driver, and an I2C controller on the display's wires. */
#ifndef LCDEMU_HOSTS_LINUX_I2CDEV_H
#define LCDEMU_HOSTS_LINUX_I2CDEV_H

#include "hosts/linux/exchange.h"
#include "hosts/linux/header.h"

typedef struct i2cdev {
    header *header;
    uint32_t hertz;
    bool was_used, was_answered;
    unsigned last_address;
} i2cdev;

/* `address` is the descriptor's, as I2C_SLAVE sets it. */
int i2cdev_call(i2cdev *d, uint16_t *address, exchange *x);

#endif
