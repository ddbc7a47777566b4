#include "hosts/linux/gpio.h"

#include "base/bits.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <time.h>

#define FLAG(name) ((uint64_t)GPIO_V2_LINE_FLAG_##name)
#define DIRECTIONS (FLAG(INPUT) | FLAG(OUTPUT))
#define EDGES (FLAG(EDGE_RISING) | FLAG(EDGE_FALLING))
#define DRIVES (FLAG(OPEN_DRAIN) | FLAG(OPEN_SOURCE))
#define BIASES (FLAG(BIAS_PULL_UP) | FLAG(BIAS_PULL_DOWN) | FLAG(BIAS_DISABLED))
#define KNOWN_FLAGS                                                                                \
    (DIRECTIONS | EDGES | DRIVES | BIASES | FLAG(ACTIVE_LOW) | FLAG(EVENT_CLOCK_REALTIME))

/* The real RPi.GPIO goes past the kernel: it holds no line, and leaves an output's latch alone. */
#define RPI_GPIO "RPi.GPIO"

enum { LINES_OF_A_PI = 58 };

void gpio_open(gpio *g, header *h, const time_mark *mark)
{
    const pin_map *map = &h->wiring.map;
    *g = (gpio){.header = h, .mark = mark, .count = LINES_OF_A_PI};
    for (unsigned line = 0; line < MOST_LINES; line++) {
        g->lines[line].flags = FLAG(INPUT);
        if (line >= g->count &&
            (pin_map_pins(map, line) || pin_map_is_pressed(map, line, UINT64_MAX))) {
            g->count = line + 1;
        }
    }
}

/* ---- Levels ---- */

static bool drives(const gpio_line *l)
{
    return l->flags & FLAG(OUTPUT) &&
           !(l->flags & (l->latch ? FLAG(OPEN_DRAIN) : FLAG(OPEN_SOURCE)));
}

/* Of a line that the display and the buttons leave alone. */
static bool own_level(const gpio *g, unsigned line, lcdemu_pins pins)
{
    const gpio_line *l = &g->lines[line];
    if (drives(l)) {
        return l->latch;
    }
    if (header_has_i2c(g->header) && pins & PINS_SERIAL) {
        return true;
    }
    if (l->flags & (FLAG(BIAS_PULL_UP) | FLAG(BIAS_PULL_DOWN))) {
        return l->flags & FLAG(BIAS_PULL_UP);
    }
    return pins & (PINS_IDLE_HIGH | g->header->wires.levels);
}

/* Guess: a button on a line that is pulled down leads to the supply. */
static bool level_of(gpio *g, unsigned line)
{
    header *h = g->header;
    const pin_map *map = &h->wiring.map;
    const gpio_line *l = &g->lines[line];
    lcdemu_pins pins = pin_map_pins(map, line);
    for (const button *b = map->buttons; b < map->buttons + map->button_count && !drives(l); b++) {
        if (b->line == line) {
            bool active_high = b->active_high || l->flags & FLAG(BIAS_PULL_DOWN);
            return pin_map_is_pressed(map, line, g->keys) == active_high;
        }
    }
    if (!drives(l) && pins & (LCDEMU_PINS_DATA | LCDEMU_PIN_SDA | PINS_OUTPUT_ONLY)) {
        lcdemu_wires seen = wires_look(header_wires(h), h->now, pins);
        if (seen.driven & pins) {
            return seen.levels & pins;
        }
    }
    return own_level(g, line, pins);
}

/* The lines of one request move together. */
static void send_levels(gpio *g, const line_request *r, uint64_t which)
{
    header *h = g->header;
    lcdemu_pins mask = 0;
    lcdemu_pins levels = 0;
    for (size_t i = 0; i < r->count; i++) {
        gpio_line *l = &g->lines[r->lines[i]];
        lcdemu_pins pins = pin_map_pins(&h->wiring.map, r->lines[i]) & ~PINS_OUTPUT_ONLY;
        bool high = own_level(g, r->lines[i], pins);
        if (pins & PIN_FRAME && high && !l->level) {
            wires_name_frame(header_wires(h), h->now);
        }
        l->level = pins & PIN_FRAME ? high : l->level;
        l->was_output |= (l->flags & FLAG(OUTPUT)) != 0;
        h->was_driven |= l->was_output ? pins : 0;
        mask |= which >> i & 1 ? pins & ~PIN_FRAME : 0;
        levels |= high ? pins : 0;
    }
    header_set(h, 0, mask, levels);
}

int gpio_set(gpio *g, const line_request *r, uint64_t mask, uint64_t bits)
{
    for (size_t i = 0; i < r->count; i++) {
        if (mask >> i & 1 && !(g->lines[r->lines[i]].flags & FLAG(OUTPUT))) {
            return -EPERM;
        }
    }
    for (size_t i = 0; i < r->count; i++) {
        gpio_line *l = &g->lines[r->lines[i]];
        l->latch = mask >> i & 1 ? (bits >> i & 1) == !(l->flags & FLAG(ACTIVE_LOW)) : l->latch;
    }
    send_levels(g, r, mask);
    return 0;
}

uint64_t gpio_get(gpio *g, const line_request *r, uint64_t mask)
{
    uint64_t bits = 0;
    for (size_t i = 0; i < r->count; i++) {
        bool active_high = !(g->lines[r->lines[i]].flags & FLAG(ACTIVE_LOW));
        bits |= (uint64_t)(mask >> i & 1 && level_of(g, r->lines[i]) == active_high) << i;
    }
    return bits;
}

/* ---- Requests ---- */

/* The first of the attributes that applies to a request's line; NULL if none does. */
static const struct gpio_v2_line_attribute *attribute(const struct gpio_v2_line_config *config,
                                                      unsigned id, size_t index)
{
    for (size_t i = 0; i < config->num_attrs; i++) {
        if (config->attrs[i].attr.id == id && config->attrs[i].mask >> index & 1) {
            return &config->attrs[i].attr;
        }
    }
    return NULL;
}

static uint64_t flags_of(const struct gpio_v2_line_config *config, size_t index)
{
    const struct gpio_v2_line_attribute *own = attribute(config, GPIO_V2_LINE_ATTR_ID_FLAGS, index);
    return own ? own->flags : config->flags;
}

static bool are_valid(uint64_t flags)
{
    return !(flags & ~KNOWN_FLAGS) && count_bits(flags & DIRECTIONS) < 2 &&
           count_bits(flags & DRIVES) < 2 && count_bits(flags & BIASES) < 2 &&
           (!(flags & EDGES) || flags & FLAG(INPUT)) &&
           (!(flags & DRIVES) || flags & FLAG(OUTPUT)) && (!(flags & BIASES) || flags & DIRECTIONS);
}

static bool is_valid(const struct gpio_v2_line_config *config, size_t count)
{
    bool valid = config->num_attrs <= GPIO_V2_LINE_NUM_ATTRS_MAX;
    for (size_t i = 0; i < count && valid; i++) {
        valid = are_valid(flags_of(config, i));
    }
    return valid;
}

static void configure_line(gpio_line *l, const struct gpio_v2_line_config *config, size_t index)
{
    const struct gpio_v2_line_attribute *values =
        attribute(config, GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, index);
    uint64_t flags = flags_of(config, index);
    l->flags = flags & DIRECTIONS ? flags : flags | (l->flags & DIRECTIONS);
    if (flags & FLAG(OUTPUT) && (values || strcmp(l->consumer, RPI_GPIO) != 0)) {
        l->latch = (values && values->values >> index & 1) == !(flags & FLAG(ACTIVE_LOW));
    }
}

int gpio_configure(gpio *g, const line_request *r, const struct gpio_v2_line_config *config)
{
    if (!is_valid(config, r->count)) {
        return -EINVAL;
    }
    for (size_t i = 0; i < r->count; i++) {
        configure_line(&g->lines[r->lines[i]], config, i);
    }
    send_levels(g, r, UINT64_MAX);
    for (size_t i = 0; i < r->count; i++) {
        gpio_line *l = &g->lines[r->lines[i]];
        l->level = l->flags & EDGES ? level_of(g, r->lines[i]) : l->level;
    }
    return 0;
}

static int check_free(const gpio *g, const struct gpio_v2_line_request *wish, size_t index)
{
    uint32_t line = wish->offsets[index];
    if (line >= g->count) {
        return -EINVAL;
    }
    bool busy = g->lines[line].holder && strcmp(g->lines[line].consumer, RPI_GPIO) != 0 &&
                strncmp(wish->consumer, RPI_GPIO, sizeof RPI_GPIO) != 0;
    for (size_t before = 0; before < index; before++) {
        busy |= wish->offsets[before] == line;
    }
    return busy ? -EBUSY : 0;
}

int gpio_request(gpio *g, line_request *r, const struct gpio_v2_line_request *wish)
{
    bool valid = wish->num_lines && wish->num_lines <= GPIO_V2_LINES_MAX &&
                 is_valid(&wish->config, wish->num_lines);
    int refusal = valid ? 0 : -EINVAL;
    for (size_t i = 0; i < wish->num_lines && !refusal; i++) {
        refusal = check_free(g, wish, i);
    }
    for (; r->count < wish->num_lines && !refusal; r->count++) {
        gpio_line *l = &g->lines[r->lines[r->count] = wish->offsets[r->count]];
        l->holder = r;
        l->events_sent = 0;
        snprintf(l->consumer, sizeof l->consumer, "%.31s",
                 wish->consumer[0] ? wish->consumer : "?");
    }
    return refusal ? refusal : gpio_configure(g, r, &wish->config);
}

/* As on a Pi, an output stays one. */
void gpio_release(gpio *g, const line_request *r)
{
    for (size_t i = 0; i < r->count; i++) {
        gpio_line *l = &g->lines[r->lines[i]];
        if (l->holder == r) {
            l->holder = NULL;
            l->consumer[0] = '\0';
            l->flags &= DIRECTIONS | DRIVES | BIASES;
        }
    }
}

/* ---- Events ---- */

static uint64_t timestamp(const gpio *g, const gpio_line *l)
{
    struct timespec real;
    int64_t since = (int64_t)(g->header->now - g->mark->emulated) / (int64_t)LCDEMU_NS;
    if (l->flags & FLAG(EVENT_CLOCK_REALTIME) && clock_gettime(CLOCK_REALTIME, &real) == 0) {
        return (uint64_t)real.tv_sec * (LCDEMU_S / LCDEMU_NS) + (uint64_t)real.tv_nsec;
    }
    return (uint64_t)(g->mark->wall + since);
}

/* An event that the program has no room for is lost, as in the kernel. */
static void note_level(gpio *g, unsigned line, bool level)
{
    gpio_line *l = &g->lines[line];
    bool rose = level == !(l->flags & FLAG(ACTIVE_LOW));
    bool wanted = level != l->level && l->flags & (rose ? FLAG(EDGE_RISING) : FLAG(EDGE_FALLING));
    l->level = level;
    if (!wanted) {
        return;
    }
    struct gpio_v2_line_event event = {
        timestamp(g, l), rose ? GPIO_V2_LINE_EVENT_RISING_EDGE : GPIO_V2_LINE_EVENT_FALLING_EDGE,
        line, ++l->holder->events_sent, .line_seqno = ++l->events_sent};
    /* An event of the first interface is the start of one of the second. */
    send(l->holder->socket, &event,
         l->holder->kind == V2_LINES ? sizeof event : sizeof(struct gpioevent_data),
         MSG_DONTWAIT | MSG_NOSIGNAL);
}

void gpio_follow_keys(gpio *g)
{
    const pin_map *map = &g->header->wiring.map;
    bool asked = false;
    for (const button *b = map->buttons; b < map->buttons + map->button_count; b++) {
        if (g->lines[b->line].holder) {
            g->keys = asked ? g->keys : wires_keys(header_wires(g->header));
            asked = true;
            note_level(g, b->line, level_of(g, b->line));
        }
    }
}

static const connection *watched_pulse(const gpio *g)
{
    const connection *te = pin_map_find(&g->header->wiring.map, LCDEMU_PIN_TE);
    return te && g->lines[te->line].flags & EDGES ? te : NULL;
}

lcdemu_time gpio_next_pulse(const gpio *g)
{
    return watched_pulse(g) ? g->header->wires.seen_until : UINT64_MAX;
}

/* A pulse that falls wholly within a transfer is missed. */
void gpio_pass_time(gpio *g, lcdemu_time time)
{
    header *h = g->header;
    const connection *te = watched_pulse(g);
    for (lcdemu_time next = h->now; te && !header_has_failed(h) && next <= time;) {
        h->now = next;
        note_level(g, te->line, level_of(g, te->line));
        next = gpio_next_pulse(g) > h->now ? gpio_next_pulse(g) : h->now + LCDEMU_US;
    }
    h->now = time > h->now ? time : h->now;
}
