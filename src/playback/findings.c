#include "playback/findings.h"

#include "base/text.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_FINDINGS = 1000 }; /* further ones count as repeats of one with their code */

static place_text name_input_place(const void *context, uint64_t place)
{
    return inputs_place(context, place);
}

place_namer inputs_namer(const input_chain *in)
{
    return (place_namer){name_input_place, in};
}

/* ---- Gathering ---- */

static size_t total(const findings *f)
{
    return f->count[LCDEMU_NOTE] + f->count[LCDEMU_WARNING] + f->count[LCDEMU_ERROR];
}

/* Among the first `count`. */
static finding *find_alike(const findings *f, const lcdemu_diagnostic *d, size_t count,
                           bool loosely)
{
    for (finding *each = f->first; each && count > 0; each = each->next, count--) {
        if (each->diagnostic.severity == d->severity &&
            strcmp(each->diagnostic.code, d->code) == 0 &&
            (loosely || strcmp(each->message, d->message) == 0)) {
            return each;
        }
    }
    return NULL;
}

static finding *append(findings *f, const lcdemu_diagnostic *d)
{
    size_t size = strlen(d->message) + 1;
    finding *added = calloc(1, sizeof *added + size);
    f->out_of_memory |= !added;
    if (added) {
        finding **end = &f->first;
        while (*end) {
            end = &(*end)->next;
        }
        *end = added;
        added->diagnostic = *d;
        added->diagnostic.message = memcpy(added->message, d->message, size);
        added->place = f->places.name(f->places.context, d->place);
        f->count[d->severity]++;
    }
    return added;
}

/* Returns NULL for a repeat of one of the `earlier` findings, and for what is silenced. */
static finding *add(findings *f, const lcdemu_diagnostic *raised, size_t earlier)
{
    lcdemu_diagnostic d;
    if (!diagnostic_judge(&f->rules, raised, &d)) {
        return NULL;
    }
    finding *alike = find_alike(f, &d, earlier, false);
    alike = !alike && total(f) >= MOST_FINDINGS ? find_alike(f, &d, SIZE_MAX, true) : alike;
    if (alike) {
        alike->diagnostic.count += d.count;
    }
    return alike ? NULL : append(f, &d);
}

void findings_add(findings *f, const lcdemu_diagnostic *raised)
{
    add(f, raised, total(f));
}

/* In a circle of causes, none would be shown. */
static void link_cause(finding *effect, finding *cause)
{
    const finding *root = cause;
    while (root && root != effect) {
        root = root->cause;
    }
    if (cause && !root) {
        effect->cause = cause;
        cause->diagnostic.is_cause = true;
    }
}

/* A cause may be found later than its effects. One that is silenced leaves them standing alone. */
static void link_causes(findings *f, finding *from)
{
    for (finding *each = from; each; each = each->next) {
        lcdemu_diagnostic cause;
        if (each->diagnostic.cause && diagnostic_judge(&f->rules, each->diagnostic.cause, &cause)) {
            link_cause(each, find_alike(f, &cause, SIZE_MAX, false));
        }
    }
}

void findings_take(findings *f, lcdemu_display *display)
{
    size_t earlier = total(f);
    finding *first = NULL;
    const lcdemu_diagnostic *raised = NULL;
    for (size_t i = 0; (raised = lcdemu_get_diagnostic(display, i)); i++) {
        finding *added = add(f, raised, earlier);
        first = first ? first : added;
    }
    link_causes(f, first);
}

void findings_take_playback(findings *f, const playback *p)
{
    if (playback_display(p)) {
        findings_take(f, playback_display(p));
    }
    for (size_t i = 0; i < p->faults.count; i++) {
        lcdemu_diagnostic waiting = input_faults_diagnostic(&p->faults, i);
        findings_add(f, &waiting);
    }
}

void findings_free(findings *f)
{
    while (f->first) {
        finding *gone = f->first;
        f->first = gone->next;
        free(gone);
    }
    *f = (findings){.rules = f->rules, .places = f->places};
}

/* ---- In order ---- */

bool any_diagnostic(const lcdemu_diagnostic *judged)
{
    (void)judged;
    return true;
}

bool is_problem(const lcdemu_diagnostic *judged)
{
    return judged->severity >= LCDEMU_WARNING || judged->is_cause;
}

static void visit_effects(const findings *f, const finding *cause, finding_visitor *visit,
                          void *context)
{
    for (const finding *each = f->first; each && cause->diagnostic.is_cause; each = each->next) {
        if (each->cause == cause) {
            visit(context, each);
            visit_effects(f, each, visit, context);
        }
    }
}

void findings_visit(const findings *f, bool effects, finding_visitor *visit, void *context)
{
    for (int causes = 1; causes >= 0; causes--) {
        for (const finding *each = f->first; each; each = each->next) {
            if (each->cause || each->diagnostic.is_cause != causes) {
                continue;
            }
            visit(context, each);
            if (effects) {
                visit_effects(f, each, visit, context);
            }
        }
    }
}

/* ---- In words ---- */

place_text format_counts(const size_t count[LCDEMU_ERROR + 1], lcdemu_severity least)
{
    place_text out = {""};
    for (int severity = LCDEMU_ERROR; severity >= (int)least; severity--) {
        if (count[severity]) {
            text_append(out.text, sizeof out.text, "%s%zu %s%s", out.text[0] ? ", " : "",
                        count[severity], severity_name((lcdemu_severity)severity),
                        count[severity] == 1 ? "" : "s");
        }
    }
    return out;
}

typedef struct fold {
    size_t count[LCDEMU_ERROR + 1];
    char codes[400];
} fold;

static void add_to_fold(void *context, const finding *effect)
{
    fold *folded = context;
    folded->count[effect->diagnostic.severity]++;
    if (!strstr(folded->codes, effect->diagnostic.code)) {
        text_list(folded->codes, sizeof folded->codes, effect->diagnostic.code);
    }
}

typedef struct printing {
    FILE *stream;
    const findings *all;
    const findings_view *view;
    bool urgent; /* the pass for causes and errors, if there are two */
    size_t shown, left_out;
} printing;

static void print_fold(const printing *p, const finding *cause)
{
    fold folded = {{0}, ""};
    visit_effects(p->all, cause, add_to_fold, &folded);
    if (folded.codes[0]) {
        fprintf(p->stream, "%s    this explains %s: %s\n", p->view->style.indent,
                format_counts(folded.count, LCDEMU_NOTE).text, folded.codes);
    }
}

static void print_one(void *context, const finding *each)
{
    printing *p = context;
    const lcdemu_diagnostic *d = &each->diagnostic;
    diagnostic_style style = p->view->style;
    size_t most = p->view->most;
    if (!p->view->shows(d) || (most && p->urgent != (d->is_cause || d->severity == LCDEMU_ERROR))) {
        return;
    }
    if (most && p->shown++ >= most) {
        p->left_out++;
        return;
    }
    style.indent = each->cause ? "    " : style.indent;
    diagnostic_put(p->stream, d, each->place.text, &style);
    if (!p->view->unfolded) {
        print_fold(p, each);
    }
}

void findings_print(FILE *stream, const findings *f, const findings_view *view)
{
    printing p = {stream, f, view, true, 0, 0};
    findings_visit(f, view->unfolded, print_one, &p);
    if (view->most) {
        p.urgent = false;
        findings_visit(f, view->unfolded, print_one, &p);
    }
    if (p.left_out) {
        fprintf(stream, "%sand %zu more, which 'lcdemu check' lists\n", view->style.indent,
                p.left_out);
    }
}

cJSON *finding_json(const finding *each)
{
    cJSON *object = diagnostic_json(&each->diagnostic, each->place.text);
    if (each->cause) {
        json_add_text(object, "cause", each->cause->diagnostic.code);
    }
    return object;
}
