#include "hosts/linux/spi_controller.h"

#include "base/text.h"

#include <string.h>

/* Guess: a controller keeps this far between its chip select and its clock. */
#define SELECT_TIME LCDEMU_US

/* The kernel's default for cs_change. */
#define DESELECT_TIME (10 * LCDEMU_US)

/* A block begins and ends as if CS moved, so it keeps to whole pixels of two or three bytes. */
enum { WHOLE_PIXELS = 6, SHORTEST_BLOCK = 24 };

/* ---- Chip select ---- */

/* Whether the port's own chip select leads to the display's. Their lines are those of a Pi. */
static bool selects_display(const spi_controller *s, const spi_port *port)
{
    static const unsigned lines[][3] = {{8, 7, MOST_LINES}, {18, 17, 16}};
    const pin_map *map = &s->header->wiring.map;
    const connection *cs = pin_map_find(map, LCDEMU_PIN_CS);
    if (!header_has_spi(s->header) || port->mode & SPI_NO_CS || map->tied & LCDEMU_PIN_CS) {
        return false;
    }
    if (!cs) {
        return !s->first || s->first == port;
    }
    return port->bus < COUNT_OF(lines) && port->select < COUNT_OF(lines[0]) &&
           lines[port->bus][port->select] == cs->line &&
           !(s->gpio->lines[cs->line].flags & GPIO_V2_LINE_FLAG_OUTPUT);
}

static lcdemu_pins clock_at_rest(const spi_port *port)
{
    return port->mode & SPI_CPOL ? LCDEMU_PIN_SCK : 0;
}

static lcdemu_pins on_bus(const spi_controller *s, lcdemu_pins pins)
{
    return header_has_spi(s->header) ? pins : 0;
}

static void set_select(spi_controller *s, const spi_port *port, lcdemu_time delay, bool active)
{
    lcdemu_pins cs = selects_display(s, port) ? LCDEMU_PIN_CS : 0;
    bool high = active == ((port->mode & SPI_CS_HIGH) != 0);
    header_set(s->header, delay, cs | on_bus(s, LCDEMU_PIN_SCK),
               (high ? cs : 0) | clock_at_rest(port));
    s->selected = active ? port : NULL;
}

void spi_rest(spi_controller *s, const spi_port *port)
{
    set_select(s, port, 0, false);
}

static void activate(spi_controller *s, const spi_port *port)
{
    if (s->selected && s->selected != port) {
        set_select(s, s->selected, SELECT_TIME, false);
    }
    if (!s->selected) {
        spi_rest(s, port);
        set_select(s, port, SELECT_TIME, true);
        header_set(s->header, SELECT_TIME, 0, 0);
    }
    s->header->was_driven |=
        on_bus(s, PINS_SERIAL) | (selects_display(s, port) ? LCDEMU_PIN_CS : 0);
}

/* ---- Words ---- */

static uint32_t load_word(const spi_transfer *t, size_t at)
{
    spi_word w = {.of_4 = 0};
    size_t size = spi_word_size(t);
    if (t->tx) {
        memcpy(&w, t->tx + at, size);
    }
    return size == 1 ? w.of_1 : (size == 2 ? w.of_2 : w.of_4);
}

static void store_word(const spi_transfer *t, size_t at, uint32_t value)
{
    size_t size = spi_word_size(t);
    spi_word w =
        size == 1 ? (spi_word){.of_1 = (uint8_t)value}
                  : (size == 2 ? (spi_word){.of_2 = (uint16_t)value} : (spi_word){.of_4 = value});
    memcpy(t->rx + at, &w, size);
}

static uint32_t in_wire_order(const spi_port *port, const spi_transfer *t, uint32_t value)
{
    uint32_t reversed = 0;
    for (unsigned i = 0; i < t->bits; i++) {
        reversed = reversed << 1 | (value >> i & 1);
    }
    return port->mode & SPI_LSB_FIRST ? reversed : value;
}

/* A bit is put out on one edge, and sampled on the next. CPHA tells which of them leads. */
static void move_word(header *h, const spi_port *port, const spi_transfer *t, size_t at,
                      bool listens)
{
    lcdemu_time half = (LCDEMU_S / t->hertz + 1) / 2;
    bool cpha = port->mode & SPI_CPHA;
    lcdemu_pins put = clock_at_rest(port) ^ (cpha ? LCDEMU_PIN_SCK : 0);
    uint32_t value = in_wire_order(port, t, load_word(t, at));
    for (unsigned bit = t->bits; bit-- > 0;) {
        header_set(h, bit + 1 < t->bits || cpha ? half : 0, PINS_SERIAL,
                   put | (value >> bit & 1 ? LCDEMU_PIN_SDA : 0));
        if (listens) {
            wires_sample(&h->wires, h->now + half);
        }
        header_set(h, half, LCDEMU_PIN_SCK, ~put);
    }
    header_set(h, cpha ? 0 : half, LCDEMU_PIN_SCK, clock_at_rest(port));
    if (listens) {
        uint32_t heard = wires_sampled(&h->wires) & (uint32_t)((UINT64_C(1) << t->bits) - 1);
        store_word(t, at, in_wire_order(port, t, heard));
    }
}

/* ---- Transfers ---- */

/* How many of the bytes from `at` on can go as plain data. The first always go edge by edge, so
 * that the display can check their timing, and so that an answer shows itself. */
static size_t block_size(const wires *w, const spi_port *port, const spi_transfer *t, size_t at)
{
    bool is_mode_0_or_3 = !(port->mode & SPI_CPOL) == !(port->mode & SPI_CPHA);
    bool is_plain = is_mode_0_or_3 && t->bits == 8 && t->tx && !t->word_delay &&
                    !(port->mode & SPI_LSB_FIRST) && w->kind == SPI_WITH_DC &&
                    (w->levels & (LCDEMU_PIN_DC | LCDEMU_PIN_CS)) == LCDEMU_PIN_DC;
    size_t size = (t->size - at) / WHOLE_PIXELS * WHOLE_PIXELS;
    return is_plain && at && size >= SHORTEST_BLOCK && w->clocks % (8 * WHOLE_PIXELS) == 0 &&
                   (!t->rx || w->answer == ANSWER_NONE)
               ? size
               : 0;
}

/* MISO is high where the display does not drive it. */
static void move_transfer(spi_controller *s, const spi_port *port, const spi_transfer *t)
{
    header *h = s->header;
    bool reaches = header_has_spi(h) && !(header_wires(h)->levels & LCDEMU_PIN_CS);
    if (t->rx) {
        memset(t->rx, UINT8_MAX, t->size);
    }
    if (!reaches) {
        header_set(h,
                   (LCDEMU_S / t->hertz * t->bits + t->word_delay) * (t->size / spi_word_size(t)),
                   0, 0);
    }
    for (size_t at = 0, block = 0; reaches && at < t->size;
         at += block ? block : spi_word_size(t)) {
        block = block_size(&h->wires, port, t, at);
        if (block) {
            header_send_block(h, t->tx + at, block, t->hertz);
        } else {
            header_set(h, at ? t->word_delay : 0, 0, 0);
            move_word(h, port, t, at, t->rx != NULL);
        }
    }
    header_set(h, t->delay, 0, 0);
}

/* After the last transfer, cs_change keeps the chip selected; after any other, it does the reverse.
 */
int spi_move_message(spi_controller *s, const spi_port *port, const spi_transfer *transfers,
                     size_t count)
{
    size_t total = 0;
    s->first = s->first ? s->first : port;
    if (s->first != port && !(s->header->wiring.map.named & LCDEMU_PIN_CS)) {
        s->ignored = port;
    }
    for (const spi_transfer *t = transfers; t < transfers + count; t++) {
        bool is_last = t + 1 == transfers + count;
        activate(s, port);
        move_transfer(s, port, t);
        if (t->cs_change != is_last) {
            set_select(s, port, SELECT_TIME, false);
            header_set(s->header, is_last ? 0 : DESELECT_TIME, 0, 0);
        }
        total += t->size;
    }
    return (int)total;
}
