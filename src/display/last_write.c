#include "display/last_write.h"

#include "display/display.h"

bool display_last_write(const lcdemu_display *display, unsigned x, unsigned y, last_write *write)
{
    const ram *r = &display->chip->ram;
    const panel *p = &display->glass.panel;
    unsigned column = p->transpose ? y : x;
    unsigned row = p->transpose ? x : y;
    bool is_tracked = r->stamps && column < p->width && row < panel_rows(p);
    const cell *source = is_tracked ? glass_source(&display->glass, column, row) : NULL;
    const stamp *s = source ? &r->stamps[source - r->cells] : NULL;
    if (!s || s->time == 0) {
        return false;
    }
    ram_window w = s->window;
    *write = (last_write){s->time, s->place, s->command, w.left, w.top, w.right, w.bottom};
    return true;
}

command_words display_write_command(const lcdemu_display *display, const last_write *write)
{
    command_words words = {""};
    const reg *r = reg_find(display->chip, write->command);
    if (r && r->flags & REG_RAM) {
        text_append(words.text, sizeof words.text, "%s (%s)", r->name,
                    reg_id_of(display->chip, write->command).text);
    }
    return words;
}
