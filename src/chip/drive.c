#include "chip/drive.h"

#include <math.h>

void figures_add_list(figures *f, const char *name, const double *values, size_t count)
{
    double *kept = f->values + f->values_used;
    for (size_t i = 0; i < count; i++) {
        kept[i] = round(values[i] * 1e6) / 1e6; /* so that 13.88 prints as that */
    }
    f->values_used += count;
    f->list[f->count++] = (lcdemu_figure){name, count, kept};
}

void figures_add(figures *f, const char *name, double value)
{
    figures_add_list(f, name, &value, 1);
}

void ladder_fill(double *levels, unsigned from, unsigned to)
{
    for (unsigned i = from + 1; i < to; i++) {
        levels[i] = levels[from] + (levels[to] - levels[from]) * (i - from) / (to - from);
    }
}

/* In its own line a pixel sees V0 if on and V0 - 2 V0/bias if off; in all others, V0/bias. */
double stn_rms(double v0, unsigned bias, unsigned duty, double on)
{
    double selected = on * bias * bias + (1 - on) * (bias - 2) * (bias - 2);
    return v0 / bias * sqrt((selected + duty - 1) / duty);
}
