#include "playback/diagnostics.h"

#include "base/text.h"
#include "base/units.h"

#include <inttypes.h>
#include <lcdemu/inspect.h>
#include <string.h>

static const char *find_code(const char *typed, lcdemu_error *error)
{
    suggestion known = {.typed = typed};
    const lcdemu_entry *entry = NULL;
    for (size_t i = 0; (entry = lcdemu_list(LCDEMU_CODES, NULL, i)); i++) {
        if (text_same(typed, entry->name)) {
            return entry->name;
        }
        suggestion_offer(&known, entry->name);
    }
    snprintf(known.all, sizeof known.all, "what 'lcdemu list codes' prints");
    suggestion_fail(&known, "diagnostic code", error);
    return NULL;
}

static size_t find_rule(const diagnostic_rules *rules, const char *code)
{
    size_t i = 0;
    while (i < rules->count && strcmp(rules->rules[i].code, code) != 0) {
        i++;
    }
    return i;
}

bool diagnostic_rules_add(diagnostic_rules *rules, const char *codes, bool silenced,
                          lcdemu_error *error)
{
    do {
        char typed[64];
        size_t size = strcspn(codes, ", ");
        snprintf(typed, sizeof typed, "%.*s", (int)size, codes);
        const char *code = find_code(typed, error);
        if (!code) {
            return false;
        }
        size_t index = find_rule(rules, code);
        if (index == MOST_DIAGNOSTIC_RULES) {
            return fail(error, "at most %d codes can have a rule", MOST_DIAGNOSTIC_RULES);
        }
        rules->rules[index] = (diagnostic_rule){code, silenced};
        rules->count += index == rules->count;
        codes += size + strspn(codes + size, ", ");
    } while (*codes);
    return true;
}

bool diagnostic_judge(const diagnostic_rules *rules, const lcdemu_diagnostic *raised,
                      lcdemu_diagnostic *judged)
{
    size_t index = find_rule(rules, raised->code);
    *judged = *raised;
    if (index == rules->count) {
        return true;
    }
    judged->severity = LCDEMU_ERROR;
    return !rules->rules[index].silenced;
}

bool diagnostic_fails(const diagnostic_rules *rules, const lcdemu_diagnostic *judged)
{
    return judged->severity >= (rules->strict ? LCDEMU_WARNING : LCDEMU_ERROR);
}

const char *severity_name(lcdemu_severity severity)
{
    return severity == LCDEMU_ERROR ? "error" : severity == LCDEMU_WARNING ? "warning" : "note";
}

void diagnostic_print(FILE *stream, const lcdemu_diagnostic *diagnostic, const char *place)
{
    const lcdemu_diagnostic *d = diagnostic;
    fprintf(stream, "%s: %s: %s [%s]\n    at %s", place, severity_name(d->severity), d->message,
            d->code, format_time(d->time).text);
    if (d->count > 1) {
        fprintf(stream, ", %" PRIu64 " times in all", d->count);
    }
    if (d->section && d->section[0]) {
        fprintf(stream, "; see %s", d->section);
    }
    if (d->advice && d->advice[0]) {
        fprintf(stream, "\n    %s", d->advice);
    }
    fputc('\n', stream);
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
