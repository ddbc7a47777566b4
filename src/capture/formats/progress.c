#include "capture/formats/progress.h"

#include "os/clock.h"
#include "os/console.h"

#include <inttypes.h>

enum { FIRST_AFTER_MS = 300, THEN_EVERY_MS = 100 };

#define ERASE_LINE "\033[K"

progress progress_begin(FILE *stream, const char *name)
{
    return (progress){.terminal = stream && console_is_terminal(stream) ? stream : NULL,
                      .name = name,
                      .due_ms = wall_ms() + FIRST_AFTER_MS};
}

/* The cursor goes back to the margin, so that other output overwrites the line. */
void progress_show(progress *p, uint64_t done, uint64_t total)
{
    if (!p->terminal || wall_ms() < p->due_ms) {
        return;
    }
    if (total) {
        fprintf(p->terminal, ERASE_LINE "%.60s: %.0f%%\r", p->name,
                done < total ? 100.0 * (double)done / (double)total : 100.0);
    } else {
        fprintf(p->terminal, ERASE_LINE "%.60s: %" PRIu64 " MB\r", p->name, done / 1000000);
    }
    p->shown = true;
    p->due_ms = wall_ms() + THEN_EVERY_MS;
}

void progress_clear(progress *p)
{
    if (p->shown) {
        fputs(ERASE_LINE, p->terminal);
    }
    p->shown = false;
}
