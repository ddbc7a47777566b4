/* A panel's JSON, and the settings that follow it after a NUL. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *text = as_text(data, size);
    const char *settings = strlen(text) < size ? text + strlen(text) + 1 : "start=on";
    const lcdemu_entry *chip = NULL;
    for (size_t i = 0; (chip = lcdemu_list(LCDEMU_CHIPS, NULL, i)); i++) {
        lcdemu_error error;
        lcdemu_display *lcd = lcdemu_create(chip->name, NULL, text, settings, &error);
        if (lcd) {
            lcdemu_set_look(lcd, size % 4 ? LCDEMU_IDEAL : LCDEMU_REAL);
            look_at(lcd);
        }
        lcdemu_destroy(lcd);
    }
    free(text);
    return 0;
}
