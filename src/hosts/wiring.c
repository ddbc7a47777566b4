#include "hosts/wiring.h"

#include "base/place.h"
#include "base/text.h"

#include <stdio.h>
#include <string.h>

static bus_kind kind_of(const lcdemu_info *display)
{
    if (!(display->pins & LCDEMU_PIN_SCK)) {
        return PARALLEL_BUS;
    }
    if (!(display->pins & LCDEMU_PIN_CS)) {
        return I2C_BUS;
    }
    if (display->pins & LCDEMU_PIN_DC) {
        return SPI_WITH_DC;
    }
    return display->pins & LCDEMU_PIN_SDO ? SPI_WITH_START_BYTE : SPI_WITH_NINE_BITS;
}

/* A display of our own tells which pins the live one has. */
static bool plan_for(wiring *w, const wiring_options *o, const char *bus, const line_names *names,
                     lcdemu_error *error)
{
    lcdemu_display *twin = lcdemu_create(o->chip, bus, NULL, NULL, error);
    if (!twin) {
        return false;
    }
    const lcdemu_info *display = lcdemu_get_info(twin);
    snprintf(w->chip.text, sizeof w->chip.text, "%s", display->chip);
    snprintf(w->bus.text, sizeof w->bus.text, "%s", display->bus);
    w->kind = kind_of(display);
    bool good = pin_map_parse(&w->map, names, o->pins ? o->pins : "", display, error) ||
                fail_at(error, "--pins");
    lcdemu_destroy(twin);
    return good;
}

/* Never spi3 or spi-start, which would hide a D/C pin that was forgotten. */
static bool guess_bus(wiring *w, const wiring_options *o, const line_names *names)
{
    static const char *const buses[] = {"spi4",    "i2c",    "8080-8",  "8080-16", "8080-9",
                                        "8080-18", "6800-8", "6800-16", "6800-9",  "6800-18"};
    for (size_t i = 0; i < COUNT_OF(buses) && !o->bus; i++) {
        lcdemu_error ignored;
        if (plan_for(w, o, buses[i], names, &ignored)) {
            return true;
        }
    }
    return false;
}

/* If nothing fits, the likeliest bus says what is wrong. */
static bool explain(wiring *w, const wiring_options *o, const line_names *names,
                    lcdemu_error *error)
{
    lcdemu_error serial;
    if (!o->bus && !(o->pins && strstr(o->pins, "data=")) &&
        !plan_for(w, o, "spi4", names, &serial) && text_starts(serial.message, "--pins")) {
        *error = serial;
    }
    return false;
}

bool wiring_plan(wiring *w, const wiring_options *options, const line_names *names,
                 lcdemu_error *error)
{
    if (!plan_for(w, options, options->bus, names, error) && !guess_bus(w, options, names)) {
        return explain(w, options, names, error);
    }
    return !options->keys || pin_map_add_buttons(&w->map, options->keys, error) ||
           fail_at(error, "--keys");
}
