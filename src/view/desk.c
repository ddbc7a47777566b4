#include "view/desk.h"

#include "os/path.h"
#include "playback/inputs.h"

/* The scan moves only with emulated time. Where the traffic has ended or comes slowly, the glass as
 * scanned would lag behind what has been drawn. */
lcdemu_view desk_view(const window *w)
{
    const debugger *d = w->debugger;
    bool stands = cursor_is_at_head(&d->cursor) && (d->over || !w->scan_keeps_up);
    if (w->ram) {
        return LCDEMU_RAM;
    }
    return w->always_settled || w->settled_for_now || stands ? LCDEMU_SETTLED : LCDEMU_SCANNED;
}

const lcdemu_picture *desk_picture(window *w)
{
    cursor *c = &w->debugger->cursor;
    if (!c->display) {
        return NULL;
    }
    cursor_set_look(c, w->options.look);
    return lcdemu_take_picture(c->display, desk_view(w));
}

place_text desk_place(const window *w, uint64_t place)
{
    const input_chain *inputs = w->scene.inputs;
    place_text whole = inputs ? inputs_place(inputs, place) : format_place("client", place);
    place_text last;
    snprintf(last.text, sizeof last.text, "%s", path_name(whole.text));
    return last;
}

const decoded_line *desk_line(const window *w, uint64_t row, line_words *words)
{
    const decoded_line *line = journal_get(&w->debugger->history.journal, row);
    if (line) {
        line_put_in_words(line, lcdemu_get_info(desk_display(w))->bus_bits, words);
    }
    return line;
}

bool desk_serves_client(const window *w)
{
    return w->scene.takes_input && !w->scene.ended && !w->debugger->paused && !w->typing &&
           !w->help;
}

void desk_notify(window *w, const char *message)
{
    snprintf(w->notice.message, sizeof w->notice.message, "%s", message);
    w->stale = true;
}
