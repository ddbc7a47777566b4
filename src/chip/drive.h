/* The voltages that drive the liquid crystal, and other figures that follow from registers. */
#ifndef LCDEMU_CHIP_DRIVE_H
#define LCDEMU_CHIP_DRIVE_H

#include <lcdemu/inspect.h>

enum { MAX_LEVELS = 64, MAX_FIGURES = 24 };

typedef struct figures {
    size_t count, values_used;
    lcdemu_figure list[MAX_FIGURES];
    double values[MAX_LEVELS * 4 + MAX_FIGURES];
} figures;

void figures_add(figures *f, const char *name, double value);
void figures_add_list(figures *f, const char *name, const double *values, size_t count);

/* Fills the levels between `from` and `to` in equal steps, as a chain of resistors does. */
void ladder_fill(double *levels, unsigned from, unsigned to);

/* The RMS voltage on a passive-matrix pixel at 1/`bias` bias and 1/`duty` duty, which is selected
 * in the fraction `on` of its line times. */
double stn_rms(double v0, unsigned bias, unsigned duty, double on);

#endif
