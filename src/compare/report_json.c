/* One JSON object, with a line for each result. */
#include "compare/report_format.h"

#include "playback/json_output.h"

enum { REPORT_VERSION = 1 };
enum { RESULTS, DIAGNOSTICS };

static void head(FILE *stream, const char *title, const totals *t)
{
    (void)title;
    fprintf(stream,
            "{\"version\":%d,\"passed\":%zu,\"updated\":%zu,\"failed\":%zu,\"errors\":%zu,"
            "\"results\":[\n",
            REPORT_VERSION, t->of[GRADE_PASSED], t->of[GRADE_UPDATED], t->of[GRADE_FAILED],
            t->of[GRADE_ERROR]);
}

static bool put_item(FILE *list, cJSON *item)
{
    fputs(file_tell(list) ? "," : "", list);
    return json_print(list, item, false);
}

static void add_size(cJSON *result, const char *key, const lcdemu_picture *picture)
{
    if (picture) {
        cJSON *size = cJSON_AddObjectToObject(result, key);
        json_add_count(size, "width", picture->width);
        json_add_count(size, "height", picture->height);
    }
}

static void add_write(cJSON *first, const verdict *v)
{
    json_add_text(first, "place", v->write_place.text);
    json_add_count(first, "time_ns", v->write.time / LCDEMU_NS);
    json_add_text(first, "command", v->write_command.text[0] ? v->write_command.text : NULL);
    cJSON *window = cJSON_AddObjectToObject(first, "window");
    json_add_count(window, "left", v->write.left);
    json_add_count(window, "top", v->write.top);
    json_add_count(window, "right", v->write.right);
    json_add_count(window, "bottom", v->write.bottom);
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
        add_write(first, v);
    }
}

static void add_if_any(cJSON *result, const char *key, const char *text)
{
    if (text && text[0]) {
        json_add_text(result, key, text);
    }
}

static bool entry(report_file *file, const verdict *v, size_t number)
{
    (void)number;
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
    return put_item(file->parts[RESULTS], result);
}

typedef struct listing {
    FILE *list;
    const char *case_name;
    bool good;
} listing;

static void put_finding(void *context, const finding *each)
{
    listing *l = context;
    if (is_problem(&each->diagnostic)) {
        cJSON *item = finding_json(each);
        json_add_text(item, "case", l->case_name);
        l->good &= put_item(l->list, item);
    }
}

static bool diagnostics(report_file *file, const char *case_name, const findings *f)
{
    listing l = {file->parts[DIAGNOSTICS], case_name, true};
    findings_visit(f, true, put_finding, &l);
    return l.good;
}

const report_format json_format = {head, entry, diagnostics, {"],\"diagnostics\":[\n", "]}\n"}};
