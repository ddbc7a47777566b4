#include "debugger/agenda.h"

#include "base/text.h"

static bool is_among(const char *code, const char *const *codes)
{
    while (*codes && !text_same(code, *codes)) {
        codes++;
    }
    return *codes != NULL;
}

static urgency urgency_of(const lcdemu_diagnostic *diagnostic)
{
    static const char *const windows[] = {"window-overrun", "window-underrun", "bad-window", NULL};
    if (diagnostic->is_cause || text_same(diagnostic->code, "damaged-input")) {
        return URGENCY_CAUSE;
    }
    if (diagnostic->severity == LCDEMU_ERROR) {
        return URGENCY_ERROR;
    }
    if (is_among(diagnostic->code, windows)) {
        return URGENCY_WINDOW;
    }
    return diagnostic->severity == LCDEMU_WARNING ? URGENCY_WARNING : URGENCY_NOTE;
}

const lcdemu_diagnostic *agenda_next(agenda *f)
{
    for (; f->display && f->urgency < URGENCIES; f->urgency++, f->next = 0) {
        for (const lcdemu_diagnostic *d; (d = lcdemu_get_diagnostic(f->display, f->next++));) {
            if (!d->cause && urgency_of(d) == f->urgency) {
                return d;
            }
        }
    }
    return NULL;
}

size_t agenda_count_effects(lcdemu_display *display, const lcdemu_diagnostic *cause)
{
    size_t count = 0;
    const lcdemu_diagnostic *d = NULL;
    for (size_t i = 0; (d = lcdemu_get_diagnostic(display, i)); i++) {
        count += d->cause == cause;
    }
    return count;
}
