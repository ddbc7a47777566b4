#include "hosts/linux/gpio_v1.h"

#include "base/text.h"

#include <errno.h>

static const struct flag_names {
    uint32_t request, info;
    uint64_t v2;
} flag_names[] = {
    {GPIOHANDLE_REQUEST_INPUT, 0, GPIO_V2_LINE_FLAG_INPUT},
    {0, GPIOLINE_FLAG_KERNEL, GPIO_V2_LINE_FLAG_USED},
    {GPIOHANDLE_REQUEST_OUTPUT, GPIOLINE_FLAG_IS_OUT, GPIO_V2_LINE_FLAG_OUTPUT},
    {GPIOHANDLE_REQUEST_ACTIVE_LOW, GPIOLINE_FLAG_ACTIVE_LOW, GPIO_V2_LINE_FLAG_ACTIVE_LOW},
    {GPIOHANDLE_REQUEST_OPEN_DRAIN, GPIOLINE_FLAG_OPEN_DRAIN, GPIO_V2_LINE_FLAG_OPEN_DRAIN},
    {GPIOHANDLE_REQUEST_OPEN_SOURCE, GPIOLINE_FLAG_OPEN_SOURCE, GPIO_V2_LINE_FLAG_OPEN_SOURCE},
    {GPIOHANDLE_REQUEST_BIAS_PULL_UP, GPIOLINE_FLAG_BIAS_PULL_UP, GPIO_V2_LINE_FLAG_BIAS_PULL_UP},
    {GPIOHANDLE_REQUEST_BIAS_PULL_DOWN, GPIOLINE_FLAG_BIAS_PULL_DOWN,
     GPIO_V2_LINE_FLAG_BIAS_PULL_DOWN},
    {GPIOHANDLE_REQUEST_BIAS_DISABLE, GPIOLINE_FLAG_BIAS_DISABLE, GPIO_V2_LINE_FLAG_BIAS_DISABLED},
};

struct gpioline_info gpio_v1_line_info(const struct gpio_v2_line_info *info)
{
    struct gpioline_info old = {.line_offset = info->offset};
    memcpy(old.name, info->name, sizeof old.name);
    memcpy(old.consumer, info->consumer, sizeof old.consumer);
    for (size_t i = 0; i < COUNT_OF(flag_names); i++) {
        old.flags |= info->flags & flag_names[i].v2 ? flag_names[i].info : 0;
    }
    return old;
}

static uint64_t bits_of(const uint8_t *values)
{
    uint64_t bits = 0;
    for (size_t i = 0; i < GPIOHANDLES_MAX; i++) {
        bits |= (uint64_t)(values[i] != 0) << i;
    }
    return bits;
}

/* A flag that is not known becomes one that no request may have. */
static struct gpio_v2_line_config config_of(uint32_t flags, uint64_t values)
{
    struct gpio_v2_line_config config = {
        .num_attrs = 1,
        .attrs = {{{.id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, .values = values}, UINT64_MAX}}};
    for (size_t i = 0; i < COUNT_OF(flag_names); i++) {
        config.flags |= flags & flag_names[i].request ? flag_names[i].v2 : 0;
        flags &= ~flag_names[i].request;
    }
    config.flags |= flags ? GPIO_V2_LINE_FLAG_USED : 0;
    return config;
}

static int request_handle(gpio *g, line_request *r, exchange *x)
{
    struct gpiohandle_request old;
    if (!exchange_take(x, &old, sizeof old)) {
        return -EFAULT;
    }
    struct gpio_v2_line_request wish = {.config = config_of(old.flags, bits_of(old.default_values)),
                                        .num_lines = old.lines};
    memcpy(wish.offsets, old.lineoffsets, sizeof wish.offsets);
    memcpy(wish.consumer, old.consumer_label, sizeof wish.consumer);
    r->kind = V1_HANDLE;
    return gpio_request(g, r, &wish);
}

static int request_events(gpio *g, line_request *r, exchange *x)
{
    struct gpioevent_request old;
    if (!exchange_take(x, &old, sizeof old)) {
        return -EFAULT;
    }
    struct gpio_v2_line_request wish = {
        .offsets = {old.lineoffset},
        .config = config_of(old.handleflags | GPIOHANDLE_REQUEST_INPUT, 0),
        .num_lines = 1};
    wish.config.flags |=
        old.eventflags & GPIOEVENT_REQUEST_RISING_EDGE ? GPIO_V2_LINE_FLAG_EDGE_RISING : 0;
    wish.config.flags |=
        old.eventflags & GPIOEVENT_REQUEST_FALLING_EDGE ? GPIO_V2_LINE_FLAG_EDGE_FALLING : 0;
    memcpy(wish.consumer, old.consumer_label, sizeof wish.consumer);
    r->kind = V1_EVENTS;
    return gpio_request(g, r, &wish);
}

int gpio_v1_request(gpio *g, line_request *r, exchange *x)
{
    return (x->call.request == GPIO_GET_LINEEVENT_IOCTL ? request_events : request_handle)(g, r, x);
}

static int give_values(gpio *g, const line_request *r, exchange *x)
{
    struct gpiohandle_data data;
    uint64_t bits = gpio_get(g, r, UINT64_MAX);
    for (size_t i = 0; i < GPIOHANDLES_MAX; i++) {
        data.values[i] = bits >> i & 1;
    }
    return exchange_give(x, &data, sizeof data);
}

int gpio_v1_lines_ioctl(gpio *g, const line_request *r, exchange *x)
{
    struct gpiohandle_data data;
    struct gpiohandle_config old;
    uint32_t request = x->call.request;
    if (request == GPIOHANDLE_GET_LINE_VALUES_IOCTL) {
        return give_values(g, r, x);
    }
    if (r->kind == V1_HANDLE && request == GPIOHANDLE_SET_LINE_VALUES_IOCTL &&
        exchange_take(x, &data, sizeof data)) {
        return gpio_set(g, r, UINT64_MAX, bits_of(data.values));
    }
    if (r->kind == V1_HANDLE && request == GPIOHANDLE_SET_CONFIG_IOCTL &&
        exchange_take(x, &old, sizeof old)) {
        struct gpio_v2_line_config config = config_of(old.flags, bits_of(old.default_values));
        return gpio_configure(g, r, &config);
    }
    return -EINVAL;
}
