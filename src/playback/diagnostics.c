#include "playback/diagnostics.h"

#include "base/text.h"
#include "base/units.h"
#include "os/console.h"
#include "playback/escape.h"

#include <inttypes.h>
#include <lcdemu/inspect.h>
#include <string.h>

/* 0 for a code that there is not. */
static uint64_t code_bit(const char *code)
{
    const lcdemu_entry *entry = NULL;
    for (size_t i = 0; i < 64 && (entry = lcdemu_list(LCDEMU_CODES, NULL, i)); i++) {
        if (text_same(code, entry->name)) {
            return UINT64_C(1) << i;
        }
    }
    return 0;
}

static bool fail_unknown_code(const char *typed, lcdemu_error *error)
{
    suggestion known = {.typed = typed};
    const lcdemu_entry *entry = NULL;
    for (size_t i = 0; (entry = lcdemu_list(LCDEMU_CODES, NULL, i)); i++) {
        suggestion_offer(&known, entry->name);
    }
    snprintf(known.all, sizeof known.all, "what 'lcdemu list codes' prints");
    return suggestion_fail(&known, "diagnostic code", error);
}

bool diagnostic_rules_add(diagnostic_rules *rules, const char *codes, bool silenced,
                          lcdemu_error *error)
{
    do {
        char typed[64];
        size_t size = strcspn(codes, ", ");
        snprintf(typed, sizeof typed, "%.*s", (int)size, codes);
        uint64_t bit = code_bit(typed);
        if (!bit) {
            return fail_unknown_code(typed, error);
        }
        *(silenced ? &rules->allowed : &rules->denied) |= bit;
        *(silenced ? &rules->denied : &rules->allowed) &= ~bit;
        codes += size + strspn(codes + size, ", ");
    } while (*codes);
    return true;
}

bool diagnostic_is_denied(const diagnostic_rules *rules, const lcdemu_diagnostic *judged)
{
    return rules->denied && rules->denied & code_bit(judged->code);
}

bool diagnostic_judge(const diagnostic_rules *rules, const lcdemu_diagnostic *raised,
                      lcdemu_diagnostic *judged)
{
    *judged = *raised;
    judged->severity = diagnostic_is_denied(rules, raised) ? LCDEMU_ERROR : raised->severity;
    return !(rules->allowed && rules->allowed & code_bit(raised->code));
}

bool diagnostic_fails(const diagnostic_rules *rules, const lcdemu_diagnostic *judged)
{
    return judged->severity >= (rules->strict ? LCDEMU_WARNING : LCDEMU_ERROR);
}

const char *severity_name(lcdemu_severity severity)
{
    return severity == LCDEMU_ERROR ? "error" : severity == LCDEMU_WARNING ? "warning" : "note";
}

diagnostic_style diagnostic_style_for(FILE *terminal)
{
    return (diagnostic_style){"", console_has_colour(terminal), put_plain};
}

static void put_as(FILE *stream, const char *text, const char *look, const diagnostic_style *style)
{
    fputs(style->colour ? look : "", stream);
    style->put(stream, text);
    fputs(style->colour ? "\033[0m" : "", stream);
}

/* The colours of compilers. */
void put_in_colour(FILE *stream, const char *text, lcdemu_severity severity,
                   const diagnostic_style *style)
{
    static const char *const looks[] = {[LCDEMU_NOTE] = "\033[1;36m",
                                        [LCDEMU_WARNING] = "\033[1;35m",
                                        [LCDEMU_ERROR] = "\033[1;31m"};
    put_as(stream, text, looks[severity], style);
}

void diagnostic_put(FILE *stream, const lcdemu_diagnostic *diagnostic, const char *place,
                    const diagnostic_style *style)
{
    const lcdemu_diagnostic *d = diagnostic;
    fputs(style->indent, stream);
    put_as(stream, place, "\033[1m", style);
    fputs(": ", stream);
    put_in_colour(stream, severity_name(d->severity), d->severity, style);
    fputs(": ", stream);
    style->put(stream, d->message);
    fprintf(stream, " [%s]\n%s    at %s", d->code, style->indent, format_time(d->time).text);
    if (d->count > 1) {
        fprintf(stream, ", %" PRIu64 " times in all", d->count);
    }
    if (d->section && d->section[0]) {
        fputs("; see ", stream);
        style->put(stream, d->section);
    }
    if (d->advice && d->advice[0]) {
        fprintf(stream, "\n%s    ", style->indent);
        put_as(stream, d->advice, "\033[32m", style);
    }
    fputc('\n', stream);
}

void diagnostic_print(FILE *stream, const lcdemu_diagnostic *diagnostic, const char *place)
{
    diagnostic_style style = diagnostic_style_for(stream);
    diagnostic_put(stream, diagnostic, place, &style);
}

cJSON *diagnostic_json(const lcdemu_diagnostic *diagnostic, const char *place)
{
    cJSON *object = cJSON_CreateObject();
    json_add_text(object, "code", diagnostic->code);
    json_add_text(object, "severity", severity_name(diagnostic->severity));
    json_add_text(object, "message", diagnostic->message);
    json_add_count(object, "time_ns", diagnostic->time / LCDEMU_NS);
    json_add_count(object, "count", diagnostic->count);
    json_add_text(object, "place", place);
    json_add_text(object, "section", diagnostic->section);
    json_add_text(object, "advice", diagnostic->advice);
    return object;
}
