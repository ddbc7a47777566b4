#include "hosts/linux/gpio_calls.h"

#include "hosts/linux/gpio_v1.h"

#include <errno.h>
#include <stdio.h>

/* Programs look for the header's chip by the label that it has on a Pi 4. */
#define CHIP_LABEL "pinctrl-bcm2711"

static int give_chip_info(const gpio *g, unsigned chip, exchange *x)
{
    struct gpiochip_info info = {.label = CHIP_LABEL, .lines = g->count};
    snprintf(info.name, sizeof info.name, "gpiochip%u", chip);
    return exchange_give(x, &info, sizeof info);
}

static int give_line_info(const gpio *g, bool is_v1, exchange *x)
{
    struct gpio_v2_line_info asked;
    if (!(is_v1 ? exchange_take(x, &asked.offset, sizeof asked.offset)
                : exchange_take(x, &asked, sizeof asked)) ||
        asked.offset >= g->count) {
        return -EINVAL;
    }
    const gpio_line *l = &g->lines[asked.offset];
    struct gpio_v2_line_info info = {.offset = asked.offset,
                                     .flags = l->flags | (l->holder ? GPIO_V2_LINE_FLAG_USED : 0)};
    snprintf(info.name, sizeof info.name, "GPIO%u", asked.offset);
    snprintf(info.consumer, sizeof info.consumer, "%s", l->consumer);
    struct gpioline_info old = gpio_v1_line_info(&info);
    return is_v1 ? exchange_give(x, &old, sizeof old) : exchange_give(x, &info, sizeof info);
}

int gpio_chip_ioctl(gpio *g, unsigned chip, exchange *x)
{
    switch (x->call.request) {
    case GPIO_GET_CHIPINFO_IOCTL:
        return give_chip_info(g, chip, x);
    case GPIO_GET_LINEINFO_IOCTL:
    case GPIO_V2_GET_LINEINFO_IOCTL:
        return give_line_info(g, x->call.request == GPIO_GET_LINEINFO_IOCTL, x);
    default:
        return -EINVAL;
    }
}

static int request_lines(gpio *g, line_request *r, exchange *x)
{
    struct gpio_v2_line_request wish;
    if (x->call.request != GPIO_V2_GET_LINE_IOCTL) {
        return gpio_v1_request(g, r, x);
    }
    return exchange_take(x, &wish, sizeof wish) ? gpio_request(g, r, &wish) : -EFAULT;
}

static int exchange_values(gpio *g, const line_request *r, exchange *x)
{
    struct gpio_v2_line_values values;
    uint64_t all = UINT64_MAX >> (GPIO_V2_LINES_MAX - r->count);
    if (!exchange_take(x, &values, sizeof values) || !(values.mask & all)) {
        return -EINVAL;
    }
    if (x->call.request == GPIO_V2_LINE_SET_VALUES_IOCTL) {
        return gpio_set(g, r, values.mask, values.bits);
    }
    values.bits = gpio_get(g, r, values.mask);
    return exchange_give(x, &values, sizeof values);
}

int gpio_lines_ioctl(gpio *g, line_request *r, exchange *x)
{
    struct gpio_v2_line_config config;
    if (!r->count) {
        return request_lines(g, r, x);
    }
    if (r->kind != V2_LINES) {
        return gpio_v1_lines_ioctl(g, r, x);
    }
    switch (x->call.request) {
    case GPIO_V2_LINE_GET_VALUES_IOCTL:
    case GPIO_V2_LINE_SET_VALUES_IOCTL:
        return exchange_values(g, r, x);
    case GPIO_V2_LINE_SET_CONFIG_IOCTL:
        return exchange_take(x, &config, sizeof config) ? gpio_configure(g, r, &config) : -EFAULT;
    default:
        return -EINVAL;
    }
}

uint32_t gpio_event_size(const line_request *r)
{
    if (r->kind == V1_HANDLE) {
        return 0;
    }
    return r->kind == V1_EVENTS ? sizeof(struct gpioevent_data) : sizeof(struct gpio_v2_line_event);
}
