/* What the datasheets say of a processor, and simavr does not know: the pins of its units, and
 * where some bits are. */
#ifndef LCDEMU_HOSTS_AVR_FAMILY_H
#define LCDEMU_HOSTS_AVR_FAMILY_H

#include <stdbool.h>
#include <stdint.h>

/* A line is one pin of a port, like PB5. */
enum { NO_LINE, MOST_USARTS = 4 };
#define LINE_AT(port, bit) (((port) - 'A' + 1) * 8 + (bit))

static inline char line_port(unsigned line)
{
    return (char)('A' + line / 8 - 1);
}

static inline uint8_t line_mask(unsigned line)
{
    return (uint8_t)(1U << line % 8);
}

typedef struct unit_lines {
    uint8_t ss, sck, mosi, miso;
    uint8_t scl, sda;
    struct {
        uint8_t rxd, txd, xck;
    } usart[MOST_USARTS];
} unit_lines;

typedef struct control_bits {
    uint8_t sleep_register, se, sm0, sm; /* the last three are masks */
    uint8_t pud_register, pud;
    uint8_t clkpr; /* 0 if there is none, and then a write to PINx toggles nothing either */
} control_bits;

typedef struct family {
    const char *cores; /* simavr's names, each between spaces */
    const unit_lines *lines;
    control_bits bits;
} family;

/* For a core that is not listed, no unit has pins. */
const family *family_of(const char *core);

#endif
