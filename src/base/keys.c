#include "base/keys.h"

#include "base/text.h"

const char *key_name(unsigned key)
{
    /* clang-format off */
    static const char *const names[INPUT_KEYS] = {
        "0", "1", "2", "3", "4", "5", "6", "7", "8", "9",
        "a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l", "m",
        "n", "o", "p", "q", "r", "s", "t", "u", "v", "w", "x", "y", "z",
        "up", "down", "left", "right", "enter", "escape", "backspace", "tab", "space"};
    /* clang-format on */
    return names[key];
}

int key_find(const char *name, lcdemu_error *error)
{
    suggestion known = {.typed = name};
    for (unsigned key = 0; key < INPUT_KEYS; key++) {
        if (text_same(name, key_name(key))) {
            return (int)key;
        }
        suggestion_offer(&known, key_name(key));
    }
    suggestion_fail(&known, "key", error);
    return -1;
}
