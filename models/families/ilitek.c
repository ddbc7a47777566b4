/* The gamma ladder of ILI9341 14.3, which ILI9486L 16 draws alike. */
#include "families/ilitek.h"

#include <string.h>

/* clang-format off */
static const dcs_tap ladder[] = {
    {0, DCS_TOP, DCS_BOTTOM, 130, 130}, {1, DCS_TOP, DCS_BOTTOM, 130, 130},
    {2, DCS_TOP, DCS_BOTTOM, 130, 130}, {20, DCS_TOP, DCS_BOTTOM, 130, 130},
    {43, DCS_TOP, DCS_BOTTOM, 130, 130}, {61, DCS_TOP, DCS_BOTTOM, 65, 130},
    {62, DCS_TOP, DCS_BOTTOM, 65, 130}, {63, DCS_TOP, DCS_BOTTOM, 23, 130},
    {4, 2, 20, 40, 47}, {6, 2, 20, 45, 47}, {13, 2, 20, 17, 47},
    {27, 20, 43, 32, 39}, {36, 20, 43, 16, 39},
    {50, 43, 61, 40, 47}, {57, 43, 61, 31, 47}, {59, 43, 61, 21, 47},

    /* These have no register, but resistors of unequal size. */
    {8, 6, 13, 46, 70}, {11, 6, 13, 16, 70}, {15, 13, 20, 56, 84}, {18, 13, 20, 20, 84},
    {45, 43, 50, 64, 84}, {48, 43, 50, 28, 84}, {52, 50, 57, 54, 70}, {55, 50, 57, 24, 70},
    {.steps = 0},
};
/* clang-format on */

/* The two 7-bit selectors leave out the ladder's 64th point. */
static uint16_t skip_middle(uint16_t value)
{
    return (uint16_t)(value + (value >= 64));
}

void ilitek_ladder(const uint16_t *taps, unsigned polarity, ilitek_ends ends, dcs_ladders *l)
{
    uint16_t values[DCS_LEVELS];
    double share[DCS_LEVELS];
    memcpy(values, taps, sizeof values);
    values[20] = skip_middle(values[20]);
    values[43] = skip_middle(values[43]);
    dcs_ladder(ladder, values, 1, 0, share);
    for (unsigned level = 0; level < DCS_LEVELS; level++) {
        double drive = polarity == DCS_POSITIVE ? share[level] : 1 - share[63 - level];
        l->volts[polarity][level] = ends.weak + (ends.strong - ends.weak) * drive;
    }
}
