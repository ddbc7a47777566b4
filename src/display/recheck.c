#include "display/recheck.h"

#include "display/display.h"

#include <string.h>

const lcdemu_diagnostic *display_recheck(lcdemu_display *display, const char *code)
{
    diagnostics *d = &display_flush(display)->diagnostics;
    uint64_t before[DIAG_CAPACITY] = {0};
    for (size_t i = 0; i < d->count; i++) {
        before[i] = d->list[i].public.count;
    }
    lcdemu_review(display);
    const lcdemu_diagnostic *found = NULL;
    for (size_t i = 0; i < d->count; i++) {
        lcdemu_diagnostic *each = &d->list[i].public;
        found = each->count > before[i] && strcmp(each->code, code) == 0 ? each : found;
        each->count = before[i] ? before[i] : each->count;
    }
    return found;
}
