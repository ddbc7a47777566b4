/* The ioctls of /dev/gpiochipN, and of the lines that a program requests from it. */
#ifndef LCDEMU_HOSTS_LINUX_GPIO_CALLS_H
#define LCDEMU_HOSTS_LINUX_GPIO_CALLS_H

#include "hosts/linux/exchange.h"
#include "hosts/linux/gpio.h"

int gpio_chip_ioctl(gpio *g, unsigned chip, exchange *x);

/* The first ioctl is the request itself: the preloaded library sends that on the new descriptor. */
int gpio_lines_ioctl(gpio *g, line_request *r, exchange *x);

/* 0 if the request has none. */
uint32_t gpio_event_size(const line_request *r);

#endif
