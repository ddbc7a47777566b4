/* The side pane: the chip's figures and registers above, the latest diagnostics below. */
#ifndef LCDEMU_VIEW_PANE_H
#define LCDEMU_VIEW_PANE_H

#include "view/screen.h"
#include "view/window.h"

enum { MOST_WATCHED_FIELDS = 1024 };

typedef struct watched_field {
    uint32_t value;
    uint64_t changed_at; /* in SDL's ticks; 0 if it is not marked */
} watched_field;

typedef struct scroller {
    area box;
    int offset;
} scroller;

/* Starts as zero. */
typedef struct pane {
    scroller registers, diagnostics;
    uint64_t stale_at; /* when a mark that was drawn is due to go, in ticks; 0 if none is */
    size_t known;      /* fields whose value has been seen */
    watched_field fields[MOST_WATCHED_FIELDS];
} pane;

/* In a scene that is held, marks stay, and the pane scrolls to a new one. */
void pane_draw(pane *p, screen *s, area a, const window_scene *scene);

/* Scrolls the diagnostics if the pointer is on them, else the registers. */
void pane_scroll(pane *p, point pointer, int pixels);

void pane_forget_changes(pane *p);

#endif
