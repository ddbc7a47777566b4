/* What ILITEK's DCS controllers share: the gamma ladder, and some fields and limits. */
#ifndef LCDEMU_FAMILIES_ILITEK_H
#define LCDEMU_FAMILIES_ILITEK_H

#include "families/dcs_table.h"

/* The voltages at the two ends of one polarity's ladder. */
typedef struct ilitek_ends {
    double strong, weak;
} ilitek_ends;

/* `taps` are the gamma registers, named from the top of the ladder down. The positive ladder has
 * the strongest drive at its top, and the negative one the weakest. */
void ilitek_ladder(const uint16_t *taps, unsigned polarity, ilitek_ends ends, dcs_ladders *l);

/* Guess: a prohibited RTN counts as the least that is allowed. */
static inline unsigned ilitek_line_clocks(unsigned rtn, unsigned div)
{
    return (rtn < 16 ? 16 : rtn) << div;
}

/* clang-format off */

/* The divider and the clocks a line of one mode: `letter` is A, B or C. */
#define ILITEK_RATE(letter, clocks) \
    PARAM(1, DIV##letter, 1, 0), PARAM(2, RTN##letter, 4, 0, .reset = (clocks), .forbidden = 0xffff)

#define ILITEK_POLARITIES \
    DCS_BIT(1, VSPL, 3), DCS_BIT(1, HSPL, 2), DCS_BIT(1, DPL, 1), DCS_BIT(1, EPL, 0)

#define ILITEK_GATES \
    DCS_PARAM(1, GON, 2, 2, .reset = 1), DCS_PARAM(1, DTE, 1, 1, .reset = 1), BIT(GAS, 0)

#define ILITEK_PORCH (VALUE(0) | VALUE(1)) /* the forbidden values */

/* The limits that are the same on each chip. */
#define ILITEK_LIMITS \
    {BUS_ANY, AC_RESET_LOW, "tRW", 10000, 0}, \
    {BUS_8080, AC_WRITE_DC_SETUP, "tast", 0, 0}, \
    {BUS_8080, AC_READ_DC_SETUP, "tast", 0, 0}, \
    {BUS_8080, AC_WRITE_CS_SETUP, "tcs", 15, 0}, \
    {BUS_8080, AC_READ_CS_SETUP, "trcs", 45, 0}, \
    {BUS_8080, AC_READ_CS_SETUP, "trcsfm", 355, DCS_AC_RAM_READ}, \
    {BUS_8080, AC_WRITE_IDLE, "twrh", 15, 0}, \
    {BUS_8080, AC_WRITE_ACTIVE, "twrl", 15, 0}, \
    {BUS_8080, AC_READ_CYCLE, "trc", 160, 0}, \
    {BUS_8080, AC_READ_IDLE, "trdh", 90, 0}, \
    {BUS_8080, AC_READ_ACTIVE, "trdl", 45, 0}, \
    {BUS_8080, AC_READ_CYCLE, "trcfm", 450, DCS_AC_RAM_READ}, \
    {BUS_8080, AC_READ_IDLE, "trdhfm", 90, DCS_AC_RAM_READ}, \
    {BUS_8080, AC_READ_ACTIVE, "trdlfm", 355, DCS_AC_RAM_READ}, \
    {BUS_8080, AC_DATA_SETUP, "tdst", 10, 0}, \
    {BUS_8080, AC_DATA_HOLD, "tdht", 10, 0}, \
    {BUS_SPI3, AC_READ_CYCLE, "tscycr", 150, 0}, \
    {BUS_SPI3, AC_READ_IDLE, "tshr", 60, 0}, \
    {BUS_SPI3, AC_READ_ACTIVE, "tslr", 60, 0}, \
    {BUS_SPI3, AC_CS_HIGH, "tchw", 40, 0}, \
    {BUS_SPI3, AC_WRITE_CS_SETUP, "tcss", 60, 0}, \
    {BUS_SPI3, AC_CS_HOLD, "tcsh", 65, 0}, \
    {BUS_SPI4, AC_READ_CYCLE, "trc", 150, 0}, \
    {BUS_SPI4, AC_READ_IDLE, "trdh", 60, 0}, \
    {BUS_SPI4, AC_READ_ACTIVE, "trdl", 60, 0}, \
    {BUS_SPI4, AC_WRITE_DC_SETUP, "tas", 10, 0}, \
    {BUS_SPI4, AC_DC_HOLD, "tah", 10, 0}, \
    {BUS_ANY, AC_DOT_HIGH, "PWDH", 15, 0}, \
    {BUS_ANY, AC_DOT_LOW, "PWDL", 15, 0}, \
    {BUS_ANY, AC_ENABLE_SETUP, "tENS", 15, 0}, \
    {BUS_ANY, AC_ENABLE_HOLD, "tENH", 15, 0}, \
    {BUS_ANY, AC_PD_SETUP, "tPDS", 15, 0}, \
    {BUS_ANY, AC_PD_HOLD, "tPDH", 15, 0}

/* clang-format on */

#endif
