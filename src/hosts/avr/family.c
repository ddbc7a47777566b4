#include "hosts/avr/family.h"

#include "base/text.h"

#include <stdio.h>
#include <string.h>

#define PB(bit) LINE_AT('B', bit)
#define PC(bit) LINE_AT('C', bit)
#define PD(bit) LINE_AT('D', bit)
#define PE(bit) LINE_AT('E', bit)
#define PH(bit) LINE_AT('H', bit)
#define PJ(bit) LINE_AT('J', bit)

/* Addresses in the data space. */
enum { SFIOR_128 = 0x40, CLKPR_TINY = 0x46, SFIOR = 0x50, SMCR = 0x53, MCUCR = 0x55, CLKPR = 0x61 };

/* clang-format off */
static const unit_lines no_pins;
static const unit_lines pins_20 = {.usart = {{PD(0), PD(1), PD(2)}}};
/*                                 SS     SCK    MOSI   MISO   SCL    SDA, and RXD, TXD, XCK */
static const unit_lines pins_28 = {PB(2), PB(5), PB(3), PB(4), PC(5), PC(4),
                                   {{PD(0), PD(1), PD(4)}}};
static const unit_lines pins_40 = {PB(4), PB(7), PB(5), PB(6), PC(0), PC(1),
                                   {{PD(0), PD(1), PB(0)}, {PD(2), PD(3), PD(4)}}};
static const unit_lines pins_64 = {PB(0), PB(1), PB(2), PB(3), PD(0), PD(1),
                                   {{PE(0), PE(1), PE(2)}, {PD(2), PD(3), PD(5)},
                                    {PH(0), PH(1), PH(2)}, {PJ(0), PJ(1), PJ(2)}}};

#define MEGA_BITS {SMCR, 0x01, 0x02, 0x0e, MCUCR, 0x10, CLKPR}

static const family families[] = {
    {" atmega48 atmega88 atmega168 atmega328 ", &pins_28, MEGA_BITS},
    {" atmega164 atmega324 atmega324a atmega644 atmega1284 ", &pins_40, MEGA_BITS},
    {" atmega1280 atmega1281 atmega2560 atmega32u4 at90usb162 atmega128rfa1 atmega128rfr2 ",
     &pins_64, MEGA_BITS},
    {" atmega8 ",   &pins_28, {MCUCR, 0x80, 0x10, 0x70, SFIOR, 0x04, 0}},
    {" atmega16 ",  &pins_40, {MCUCR, 0x40, 0x10, 0xb0, SFIOR, 0x04, 0}},
    {" atmega32 ",  &pins_40, {MCUCR, 0x80, 0x10, 0x70, SFIOR, 0x04, 0}},
    {" atmega128 ", &pins_64, {MCUCR, 0x20, 0x08, 0x1c, SFIOR_128, 0x04, 0}},
    {" attiny2313 attiny2313a attiny4313 ", &pins_20,
     {MCUCR, 0x20, 0x10, 0x50, MCUCR, 0x80, CLKPR_TINY}},
    {" attiny13 attiny24 attiny44 attiny84 attiny25 attiny45 attiny85 ", &no_pins,
     {MCUCR, 0x20, 0x08, 0x18, MCUCR, 0x40, CLKPR_TINY}},
};
/* clang-format on */

const family *family_of(const char *core)
{
    static const family unknown = {"", &no_pins, MEGA_BITS};
    char word[40];
    snprintf(word, sizeof word, " %s ", core);
    for (size_t i = 0; i < COUNT_OF(families); i++) {
        if (strstr(families[i].cores, word)) {
            return &families[i];
        }
    }
    return &unknown;
}
