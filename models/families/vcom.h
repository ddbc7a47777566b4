/* What a TFT's common electrode does to the voltage on a pixel.
 *
 * The pixel sees the source against VCOM, in two polarities by turns. If the two differ in size, a
 * DC voltage remains: real glass flickers, and the RMS voltage, which the model shows, rises. */
#ifndef LCDEMU_FAMILIES_VCOM_H
#define LCDEMU_FAMILIES_VCOM_H

#include <math.h>

enum { MID_GREY = 32 }; /* the level at which `state` gives the DC voltage */

typedef struct vcom {
    double low, high;   /* in the positive and the negative polarity; equal if VCOM is steady */
    double feedthrough; /* by which a pixel drops as its gate closes: a property of the glass */
} vcom;

/* `positive` and `negative` are the source's voltages. */
static inline double vcom_dc(vcom v, double positive, double negative)
{
    return (positive - v.low + negative - v.high) / 2 - v.feedthrough;
}

static inline double vcom_rms(vcom v, double positive, double negative)
{
    return hypot((positive - v.low + v.high - negative) / 2, vcom_dc(v, positive, negative));
}

/* clang-format off */
#define FEEDTHROUGH_SETTING(volts)                                                                 \
    {{"feedthrough", "the glass's feed-through in volts, which VCOM must cancel (default "         \
                     #volts ")"}, SETTING_NUMBER, volts, 0, 3, {0}}
/* clang-format on */

#endif
