/* The chip's figures and registers, with the fields that have just changed marked. */
#ifndef LCDEMU_VIEW_REGISTER_PANE_H
#define LCDEMU_VIEW_REGISTER_PANE_H

#include "view/widgets.h"

enum { MOST_WATCHED_FIELDS = 1024 };

typedef struct watched_field {
    uint32_t value;
    uint64_t changed_at; /* by wall_ms(); 0 if it is not marked */
} watched_field;

/* Starts as zero. */
typedef struct register_pane {
    scroller scroller;
    uint64_t stale_at; /* when a mark that was drawn is due to go; 0 if none is */
    size_t known;      /* fields whose value has been seen */
    watched_field fields[MOST_WATCHED_FIELDS];
} register_pane;

/* While `held`, marks stay, and the pane scrolls to a new one. */
void register_pane_draw(register_pane *p, screen *s, area a, lcdemu_display *display, bool held);

/* From now on, marks only the fields that differ from those last drawn. */
void register_pane_forget_changes(register_pane *p);

#endif
