/* The ioctls of the first GPIO character interface, in terms of the second. */
#ifndef LCDEMU_HOSTS_LINUX_GPIO_V1_H
#define LCDEMU_HOSTS_LINUX_GPIO_V1_H

#include "hosts/linux/exchange.h"
#include "hosts/linux/gpio.h"

struct gpioline_info gpio_v1_line_info(const struct gpio_v2_line_info *info);

/* GPIO_GET_LINEHANDLE_IOCTL or GPIO_GET_LINEEVENT_IOCTL. */
int gpio_v1_request(gpio *g, line_request *r, exchange *x);

int gpio_v1_lines_ioctl(gpio *g, const line_request *r, exchange *x);

#endif
