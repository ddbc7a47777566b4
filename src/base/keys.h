/* The pointer and the keys that a client can ask a live display for. */
#ifndef LCDEMU_BASE_KEYS_H
#define LCDEMU_BASE_KEYS_H

#include <lcdemu/lcdemu.h>

/* Part of the protocol: new keys go at the end. */
typedef enum input_key {
    INPUT_KEY_0,                    /* to 9 */
    INPUT_KEY_A = INPUT_KEY_0 + 10, /* to z */
    INPUT_KEY_UP = INPUT_KEY_A + 26,
    INPUT_KEY_DOWN,
    INPUT_KEY_LEFT,
    INPUT_KEY_RIGHT,
    INPUT_KEY_ENTER,
    INPUT_KEY_ESCAPE,
    INPUT_KEY_BACKSPACE,
    INPUT_KEY_TAB,
    INPUT_KEY_SPACE,
    INPUT_KEYS
} input_key;

enum { INPUT_BUTTON_LEFT = 1, INPUT_BUTTON_RIGHT = 2, INPUT_BUTTON_MIDDLE = 4 };

typedef struct user_input {
    unsigned x, y; /* in panel pixels */
    unsigned buttons;
    uint64_t keys; /* bit n is key n */
} user_input;

const char *key_name(unsigned key);

/* Takes any letter case. Returns -1, with a suggestion, for an unknown name. */
int key_find(const char *name, lcdemu_error *error);

#endif
