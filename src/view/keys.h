/* The keys: one table for what they do and for the list that `?` shows. */
#ifndef LCDEMU_VIEW_KEYS_H
#define LCDEMU_VIEW_KEYS_H

#include "view/widgets.h"

/* Of a gesture's key, or of a character that was typed. */
action action_of_key(uint32_t code);
action action_of_character(char typed);

/* `note` is a last paragraph, or NULL. */
void keys_draw_list(screen *s, scroller *list, const char *note);

#endif
