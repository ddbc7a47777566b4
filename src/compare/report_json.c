/* One JSON object, with a line for each result. */
#include "compare/report_format.h"

#include "playback/json_output.h"

enum { REPORT_VERSION = 1 };

static bool head(FILE *stream, const char *title, const totals *t)
{
    (void)title;
    fprintf(stream,
            "{\"version\":%d,\"passed\":%zu,\"updated\":%zu,\"failed\":%zu,\"errors\":%zu,"
            "\"results\":[\n",
            REPORT_VERSION, t->of[GRADE_PASSED], t->of[GRADE_UPDATED], t->of[GRADE_FAILED],
            t->of[GRADE_ERROR]);
    return true;
}

static void add_size(cJSON *result, const char *key, const lcdemu_picture *picture)
{
    if (picture) {
        cJSON *size = cJSON_AddObjectToObject(result, key);
        json_add_count(size, "width", picture->width);
        json_add_count(size, "height", picture->height);
    }
}

static void add_difference(cJSON *result, const verdict *v)
{
    const difference *d = &v->difference;
    cJSON *object = cJSON_AddObjectToObject(result, "difference");
    json_add_count(object, "count", d->count);
    json_add_count(object, "largest", d->largest);
    json_add_count(object, "left", d->left);
    json_add_count(object, "top", d->top);
    json_add_count(object, "right", d->right);
    json_add_count(object, "bottom", d->bottom);
    cJSON *first = cJSON_AddObjectToObject(object, "first");
    json_add_count(first, "x", d->first_x);
    json_add_count(first, "y", d->top);
    if (v->has_write) {
        json_add_text(first, "place", v->write_place.text);
        json_add_count(first, "time_ns", v->write_time / LCDEMU_NS);
    }
}

static void add_if_any(cJSON *result, const char *key, const char *text)
{
    if (text && text[0]) {
        json_add_text(result, key, text);
    }
}

static bool entry(FILE *stream, const verdict *v)
{
    char details[MOST_NOTES * NOTE_SIZE] = "";
    for (size_t i = 0; i < v->note_count; i++) {
        text_append(details, sizeof details, "%s%s", i ? "\n" : "", v->notes[i]);
    }
    cJSON *result = cJSON_CreateObject();
    json_add_text(result, "case", v->case_name);
    json_add_text(result, "frame", v->frame);
    json_add_text(result, "golden", v->golden);
    json_add_text(result, "outcome", outcome_name(v->outcome));
    add_if_any(result, "message", v->summary);
    add_if_any(result, "details", details);
    add_size(result, "expected", v->expected);
    add_size(result, "actual", v->actual);
    if (v->difference.count) {
        add_difference(result, v);
    }
    add_if_any(result, "suspect", v->suspect.symptom);
    add_if_any(result, "cause", v->suspect.cause);
    add_if_any(result, "diff", v->sheet);
    return json_print(stream, result, false);
}

const report_format json_format = {head, entry, ",", "]}\n"};
