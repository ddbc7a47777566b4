#include "compare/explain.h"

#include "base/units.h"
#include "display/recheck.h"
#include "trace/values.h"

#include <lcdemu/inspect.h>

void verdict_compare(verdict *v, const leeway *allowed)
{
    if (!same_size(v->expected, v->actual)) {
        verdict_rule(v, OUTCOME_DIFFERENT, "the size is %ux%u, but the golden's is %ux%u",
                     v->actual->width, v->actual->height, v->expected->width, v->expected->height);
        return;
    }
    difference d = v->difference = difference_between(v->expected, v->actual, allowed);
    v->outcome = OUTCOME_PASSED;
    if (d.count) {
        verdict_rule(v, d.count > allowed->budget ? OUTCOME_DIFFERENT : OUTCOME_PASSED,
                     "%u %s in %u,%u..%u,%u, by up to %u", d.count,
                     d.count == 1 ? "pixel differs" : "pixels differ", d.left, d.top, d.right,
                     d.bottom, d.largest);
    }
    if (d.count && allowed->budget) {
        text_append(v->summary, sizeof v->summary, "; the budget is %u", allowed->budget);
    }
}

bool verdict_explain_blank(verdict *v, lcdemu_display *display)
{
    const lcdemu_diagnostic *blank = display_recheck(display, "display-off");
    if (blank && blank->cause && v->diagnostics) {
        verdict_note(v, "the panel shows nothing, as an effect of the %s fault",
                     blank->cause->code);
    } else if (blank) {
        verdict_note(v, "%s", blank->message);
    }
    return blank != NULL;
}

static void explain_first_pixel(verdict *v)
{
    unsigned x = v->difference.first_x;
    unsigned y = v->difference.top;
    verdict_note(v, "the first, at %u,%u, is #%06x and should be #%06x", x, y,
                 (unsigned)load_big_endian(pixel_at(v->actual, x, y), 3),
                 (unsigned)load_big_endian(pixel_at(v->expected, x, y), 3));
}

static void explain_write(verdict *v, lcdemu_display *display, const place_namer *places)
{
    const last_write *w = &v->write;
    v->has_write = display_last_write(display, v->difference.first_x, v->difference.top, &v->write);
    if (!v->has_write) {
        verdict_note(v, "no write touched it: it shows unwritten RAM, or no RAM at all");
        return;
    }
    v->write_place = places->name(places->context, w->place);
    v->write_command = display_write_command(display, w);
    verdict_note(v, "it was last written by %s, at about %s", v->write_place.text,
                 format_time(w->time - w->time % LCDEMU_US).text);
    verdict_note(v, "that is %s, in the window %u,%u..%u,%u",
                 v->write_command.text[0] ? v->write_command.text : "display data", w->left, w->top,
                 w->right, w->bottom);
}

static void explain_size(verdict *v, lcdemu_display *display)
{
    unsigned scale = v->expected->width / v->actual->width;
    if (v->expected->width == scale * v->actual->width &&
        v->expected->height == scale * v->actual->height) {
        verdict_note(v, "the golden is %u times as large; it must not be scaled", scale);
    } else {
        verdict_note(v, "the panel is %s; was the golden made with another?",
                     lcdemu_get_info(display)->panel);
    }
}

static void explain_suspect(verdict *v, lcdemu_display *display, const leeway *allowed)
{
    suspect found;
    window_suspect misfit;
    if (suspect_find(v->expected, v->actual, allowed, &found)) {
        v->suspect = suspect_describe(&found, display);
    } else if (window_suspect_find(v->expected, v->actual, allowed, display, &misfit) ||
               depth_suspect_find(v->expected, v->actual, allowed, display, &misfit)) {
        v->suspect = window_suspect_describe(&misfit, display);
    } else {
        return;
    }
    verdict_note(v, "the picture is the golden, but %s", v->suspect.symptom);
    if (v->suspect.cause[0]) {
        verdict_note(v, "on the %s, look at %s", lcdemu_get_info(display)->chip, v->suspect.cause);
    }
}

void verdict_explain(verdict *v, lcdemu_display *display, const leeway *allowed,
                     const place_namer *places)
{
    bool comparable = same_size(v->expected, v->actual);
    if (comparable) {
        explain_first_pixel(v);
    }
    if (!verdict_explain_blank(v, display)) {
        if (comparable) {
            explain_write(v, display, places);
        }
        explain_suspect(v, display, allowed);
    }
    if (!comparable) {
        explain_size(v, display);
    }
}
