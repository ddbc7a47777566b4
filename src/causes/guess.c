#include "causes/guess.h"

#include <stdarg.h>

void guess_offer(guess *g, int rank, diag_code code, moment since, const char *advice,
                 const char *format, ...)
{
    if (rank > g->rank) {
        *g = (guess){rank, code, since, advice, "", false};
        va_list arguments;
        va_start(arguments, format);
        vsnprintf(g->message, sizeof g->message, format, arguments);
        va_end(arguments);
    }
}

/* Each review makes the guess anew, but the fault happened once. */
static bool is_told(const diagnostics *list, const guess *g)
{
    bool found = false;
    for (const diagnostic *d = list->list; d < list->list + list->count; d++) {
        found |= d->code == g->code && d->key == text_hash(g->advice);
    }
    return found;
}

void guess_tell(chip *c, const guess *g, lcdemu_severity severity)
{
    if (g->rank && !is_told(&c->diagnostics, g)) {
        const sections *s = &c->model->sections;
        const char *section = g->code == DIAG_WINDOW_UNDERRUN ? s->window : s->bus;
        moment now = moment_of(c);
        c->now = g->since.time;
        c->place = g->since.place;
        report(c, (problem){g->code, severity, text_hash(g->advice), section, g->advice}, "%s",
               g->message);
        c->now = now.time;
        c->place = now.place;
    }
}
