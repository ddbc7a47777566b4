/* The keys and the pointer, as a live display's client gets them. */
#ifndef LCDEMU_VIEW_CLIENT_INPUT_H
#define LCDEMU_VIEW_CLIENT_INPUT_H

#include "base/keys.h"
#include "view/backend.h"
#include "view/camera.h"

/* Zeroed, nothing is pressed. */
typedef struct client_input {
    user_input held, tapped;
} client_input;

/* Whether a client can have this key of a gesture, or the key that types this character. */
bool client_has_key(uint32_t key);

/* Returns whether the gesture was the client's. Unless it `listens`, things are only let go. */
bool client_input_take(client_input *c, const gesture *g, const camera *view, bool listens);

/* A tap between two calls counts as held, once. */
user_input client_input_read(client_input *c);

#endif
