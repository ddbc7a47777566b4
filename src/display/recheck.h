/* Diagnostics fold, so the list does not tell which of them hold for the present picture. */
#ifndef LCDEMU_DISPLAY_RECHECK_H
#define LCDEMU_DISPLAY_RECHECK_H

#include <lcdemu/lcdemu.h>

/* After lcdemu_review(): the diagnostic with this code that it raised, or NULL. No count rises. */
const lcdemu_diagnostic *display_recheck(lcdemu_display *display, const char *code);

#endif
