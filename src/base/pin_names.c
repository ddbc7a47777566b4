#include "base/pin_names.h"

#include "base/text.h"

static const pin_name pin_names[] = {
    {"rst", LCDEMU_PIN_RST},       {"cs", LCDEMU_PIN_CS},       {"dc", LCDEMU_PIN_DC},
    {"wr", LCDEMU_PIN_WR},         {"rd", LCDEMU_PIN_RD},       {"e", LCDEMU_PIN_E},
    {"rw", LCDEMU_PIN_RW},         {"data", LCDEMU_PINS_DATA},  {"sck", LCDEMU_PIN_SCK},
    {"sda", LCDEMU_PIN_SDA},       {"sdo", LCDEMU_PIN_SDO},     {"vld", LCDEMU_PIN_VLD},
    {"vsync", LCDEMU_PIN_VSYNC},   {"hsync", LCDEMU_PIN_HSYNC}, {"dotclk", LCDEMU_PIN_DOTCLK},
    {"enable", LCDEMU_PIN_ENABLE}, {"pd", LCDEMU_PINS_PD},      {"te", LCDEMU_PIN_TE},
};

const pin_name *pin_name_at(size_t index)
{
    return index < COUNT_OF(pin_names) ? &pin_names[index] : NULL;
}

const pin_name *pin_name_find(const char *name, lcdemu_error *error)
{
    for (size_t i = 0; i < COUNT_OF(pin_names); i++) {
        if (text_same(name, pin_names[i].name)) {
            return &pin_names[i];
        }
    }
    suggestion known = {.typed = name};
    for (size_t i = 0; i < COUNT_OF(pin_names); i++) {
        suggestion_offer(&known, pin_names[i].name);
    }
    suggestion_fail(&known, "pin", error);
    return NULL;
}
