/* What the parts of the DCS family offer each other. */
#ifndef LCDEMU_FAMILIES_DCS_INTERNAL_H
#define LCDEMU_FAMILIES_DCS_INTERNAL_H

#include "families/dcs_table.h"

static inline void dcs_set_at_vsync(chip *c, uint16_t *held, unsigned value)
{
    scan_hold(c, held);
    *held = (uint16_t)value;
}

static inline bool dcs_port_has_ram(const chip *c)
{
    return dcs_regs(c)->RM && !(dcs_has(c, DCS_RGB_NEEDS_SERIAL) && c->bus->family & BUS_PARALLEL);
}

/* dcs_write.c */

bool dcs_bus_carries(const chip *c, unsigned depth);
void dcs_load_window(chip *c);
void dcs_open_window(chip *c, bool goes_on); /* for a RAM command */
void dcs_reset_lut(chip *c);
void dcs_set_video_port(chip *c);

/* dcs_scan.c: the line being scanned, counted from the back porch's first. */

unsigned dcs_scan_line(const chip *c);

/* dcs_read.c: turns a serial bus round, if the command that has just come is read. */

void dcs_offer_answer(chip *c);

/* Judges the reads of the command that is about to end. */
void dcs_end_read(chip *c);

#endif
