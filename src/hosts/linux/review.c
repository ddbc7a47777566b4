#include "hosts/linux/review.h"

#include "base/text.h"

static void add_outputs(const devices *all, lcdemu_error *words)
{
    char list[100] = "";
    for (unsigned line = 0; line < all->gpio.count; line++) {
        if (all->gpio.lines[line].was_output && !pin_map_pins(&all->header.wiring.map, line)) {
            text_list(list, sizeof list, "");
            text_append(list, sizeof list, "%u", line);
        }
    }
    if (list[0]) {
        text_append(words->message, sizeof words->message,
                    "; it drives these GPIO lines, which --pins does not name: %s", list);
    }
}

bool review_bus(const devices *all, lcdemu_error *why)
{
    const header *h = &all->header;
    bool uses_spi = all->spi.controller.first != NULL;
    if ((!uses_spi && !all->i2c.was_used) || (uses_spi && header_has_spi(h)) ||
        (all->i2c.was_used && header_has_i2c(h))) {
        return false;
    }
    const char *used = uses_spi ? "SPI" : "I2C";
    if (!h->is_wired) {
        fail(why, "the program uses %s, but %.200s", used, h->unwired.message);
    } else {
        fail(why, "the program uses %s, but the display is on %s; check --bus%s", used,
             h->wiring.bus.text, uses_spi ? ", and name the D/C line as in --pins dc=24" : "");
    }
    add_outputs(all, why);
    return true;
}

static bool review_undriven(const devices *all, lcdemu_error *what)
{
    const pin_map *map = &all->header.wiring.map;
    char list[200] = "";
    for (const connection *c = map->connections; c < map->connections + map->count; c++) {
        if (!(c->pin & (all->header.was_driven | PINS_OUTPUT_ONLY | PIN_FRAME))) {
            text_list(list, sizeof list, map->names.name(NULL, c->line).text);
            text_append(list, sizeof list, " for %s", pin_label(c->pin).text);
        }
    }
    fail(what, "the program never drove %s", list);
    add_outputs(all, what);
    return list[0];
}

bool review_wires(const devices *all, lcdemu_error *what)
{
    const spi_port *first = all->spi.controller.first;
    const spi_port *ignored = all->spi.controller.ignored;
    if (!all->header.connected) {
        return false;
    }
    if (header_has_i2c(&all->header) && all->i2c.was_used && !all->i2c.was_answered) {
        return !fail(
            what,
            "nobody acknowledged the I2C address %02Xh; check the program's, and --set address",
            all->i2c.last_address);
    }
    if (ignored && header_has_spi(&all->header)) {
        return !fail(
            what,
            "the display is taken to be on /dev/spidev%u.%u, which was used before "
            "/dev/spidev%u.%u; choose with --pins cs=8 for spidev0.0, or cs=7 for spidev0.1",
            first->bus, first->select, ignored->bus, ignored->select);
    }
    return review_undriven(all, what);
}
