/* The GPIO lines, and the requests that hold them. Flags are those of the second character
 * interface, GPIO_V2_LINE_FLAG_... */
#ifndef LCDEMU_HOSTS_LINUX_GPIO_H
#define LCDEMU_HOSTS_LINUX_GPIO_H

#include "hosts/linux/call.h"
#include "hosts/linux/header.h"

#include <linux/gpio.h>

typedef enum request_kind { V2_LINES, V1_HANDLE, V1_EVENTS } request_kind;

typedef struct line_request {
    request_kind kind;
    int socket; /* for its events */
    uint32_t events_sent;
    size_t count;
    uint32_t lines[GPIO_V2_LINES_MAX];
} line_request;

typedef struct gpio_line {
    uint64_t flags;
    bool latch; /* what it drives as an output */
    bool level; /* as last seen, while its edges are watched */
    bool was_output;
    uint32_t events_sent;
    line_request *holder;
    char consumer[GPIO_MAX_NAME_SIZE];
} gpio_line;

typedef struct gpio {
    header *header;
    const time_mark *mark; /* ties emulated time to the program's clock */
    unsigned count;
    gpio_line lines[MOST_LINES];
    uint64_t keys;
} gpio;

void gpio_open(gpio *g, header *h, const time_mark *mark);

/* Takes the lines, and sets them up. Returns 0, or an errno that is negated. */
int gpio_request(gpio *g, line_request *r, const struct gpio_v2_line_request *wish);
int gpio_configure(gpio *g, const line_request *r, const struct gpio_v2_line_config *config);
void gpio_release(gpio *g, const line_request *r);

/* Bit n is the request's line n, and 1 is active. */
int gpio_set(gpio *g, const line_request *r, uint64_t mask, uint64_t bits);
uint64_t gpio_get(gpio *g, const line_request *r, uint64_t mask);

/* Sends the events of the buttons. */
void gpio_follow_keys(gpio *g);

/* Lets time pass until then, and sends the events of TE. */
void gpio_pass_time(gpio *g, lcdemu_time time);

/* When TE's next event is due; UINT64_MAX if none is. */
lcdemu_time gpio_next_pulse(const gpio *g);

#endif
