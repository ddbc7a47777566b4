#include "capture/formats/vcd.h"

#include "base/units.h"
#include "capture/formats/decimal.h"

#include <stdlib.h>
#include <string.h>

enum { LONGEST_PATH = 2048, DEEPEST = 128, WIDEST = 1 << 24 };

#define FS_IN_A_PS UINT64_C(1000)

typedef struct header {
    char scope[LONGEST_PATH];
    size_t scope_ends[DEEPEST], depth, scopes;
    bool analyser, simulator;
    char text[LONGEST_PATH];
} header;

bool vcd_read_section(recording *r, char *text, size_t size)
{
    vcd *v = r->state;
    text[0] = '\0';
    for (const char *word; (word = text_next_word(r, &v->text));) {
        if (strcmp(word, "$end") == 0) {
            return true;
        }
        text_append(text, size, "%s%s", text[0] ? " " : "", word);
    }
    return recording_fail_damaged(r, "the file is cut short: a section has no $end");
}

/* Splits off the first word. */
static char *take_word(char **text)
{
    char *word = *text;
    *text += strcspn(word, " ");
    if (**text) {
        *(*text)++ = '\0';
    }
    return word;
}

static bool read_timescale(recording *r, const char *text)
{
    vcd *v = r->state;
    const char *unit = parse_decimal(text, 1, &v->tick_fs);
    lcdemu_time tick = 0;
    if (!unit || !text_same(unit + (*unit == ' '), "fs")) {
        bool good = parse_time(text, &tick) && tick <= 1000 * LCDEMU_S;
        v->tick_fs = good ? tick * FS_IN_A_PS : 0;
    }
    return v->tick_fs || recording_fail(r, "'%.40s' is not a timescale", text);
}

static bool enter_scope(recording *r, header *h)
{
    char *name = h->text;
    take_word(&name);
    size_t length = strlen(h->scope);
    if (h->depth == DEEPEST || length + strlen(name) + 2 > sizeof h->scope) {
        return recording_fail(r, "scopes are nested past the limit of %d, or of %d characters",
                              DEEPEST, LONGEST_PATH);
    }
    h->scopes++;
    h->scope_ends[h->depth++] = length;
    text_append(h->scope, sizeof h->scope, "%s.", name);
    return true;
}

/* "DB [7:0]" loses its range, and "DB [3]", one bit of a bus, its space. */
static void split_range(char *name, long *left, long *right)
{
    char *open = strrchr(name, '[');
    if (!open || open == name) {
        return;
    }
    char *end = NULL;
    long first = strtol(open + 1, &end, 10);
    char *name_end = open[-1] == ' ' ? open - 1 : open;
    if (*end != ':') {
        memmove(name_end, open, strlen(open) + 1);
        return;
    }
    long last = strtol(end + 1, NULL, 10);
    if (first > -WIDEST && first < WIDEST && last > -WIDEST && last < WIDEST) {
        *left = first;
        *right = last;
    }
    *name_end = '\0';
}

static bool declare(recording *r, header *h)
{
    char *name = h->text;
    const char *type = take_word(&name);
    unsigned long width = strtoul(take_word(&name), NULL, 10);
    const char *identifier = take_word(&name);
    if (!*name || width > WIDEST) {
        return recording_fail(r, "a $var needs a type, a width, an identifier and a name");
    }
    long left = 0;
    long right = 0;
    split_range(name, &left, &right);
    name += *name == '\\';
    channel *c = recording_add_channel(r, h->scope, name, (probe){vcd_key(identifier), 0});
    if (c) {
        bool has_levels = !text_among(type, "real realtime string event parameter");
        c->width = has_levels ? (unsigned)width : 0;
        c->lowest_number = right;
        c->ascending = left < right;
    }
    return c != NULL;
}

/* "lcdemu chip st7773" and the like, as `convert` writes them. */
static bool read_own_comment(recording *r, char *text)
{
    const char *verb = take_word(&text);
    if (strcmp(verb, "version") == 0 && strtol(text, NULL, 10) != TRACE_VERSION) {
        return recording_fail(r, "lcdemu's comments are of version %.20s; known is %d", text,
                              TRACE_VERSION);
    }
    if (strcmp(verb, "sample-period") == 0) {
        return parse_time(text, &r->sample_period) ||
               recording_fail(r, "'%.40s' is not a sample period", text);
    }
    for (lcdemu_event e = {.kind = LCDEMU_EVENT_CHIP}; event_is_header(&e); e.kind++) {
        if (strcmp(verb, event_verb(&e)) == 0) {
            if (r->header_count == COUNT_OF(r->header) || strlen(text) > TRACE_LONGEST_NAME) {
                return recording_fail(r, "there are too many settings, or too long a one");
            }
            r->header[r->header_count].kind = e.kind;
            memcpy(r->header[r->header_count++].text, text, strlen(text) + 1);
        }
    }
    return true;
}

static bool mentions(const char *text, const char *const *names)
{
    while (*names && !text_find(text, *names)) {
        names++;
    }
    return *names != NULL;
}

/* Only the remarks tell who wrote the file, and so whether its times are exact. */
static bool read_remark(recording *r, header *h, bool is_version)
{
    static const char *const analysers[] = {"sigrok", "dsview",   "saleae",   "kingst", "analyz",
                                            "analys", "chronovu", "digilent", NULL};
    static const char *const simulators[] = {"icarus",   "verilat", "ghdl",    "nvc",    "modelsim",
                                             "questa",   "vcs",     "xcelium", "vivado", "yosys",
                                             "amaranth", "myhdl",   "systemc", "lcdemu", NULL};
    if (!is_version && text_after(h->text, "lcdemu ")) {
        return read_own_comment(r, h->text + strlen("lcdemu "));
    }
    h->analyser |= mentions(h->text, analysers);
    h->simulator |= is_version && mentions(h->text, simulators);
    const char *rate = text_find(h->text, " channels at ");
    if (rate && parse_sample_rate(rate)) {
        r->sample_period = period_of_rate(parse_sample_rate(rate));
    }
    return true;
}

static bool read_declaration(recording *r, header *h, const char *keyword)
{
    if (strcmp(keyword, "$var") == 0) {
        return declare(r, h);
    }
    if (strcmp(keyword, "$scope") == 0) {
        return enter_scope(r, h);
    }
    if (strcmp(keyword, "$upscope") == 0 && h->depth) {
        h->scope[h->scope_ends[--h->depth]] = '\0';
    }
    if (strcmp(keyword, "$timescale") == 0) {
        return read_timescale(r, h->text);
    }
    return !text_among(keyword, "$version $comment") || read_remark(r, h, keyword[1] == 'v');
}

static void settle_times(recording *r, const header *h)
{
    vcd *v = r->state;
    r->simulated = h->simulator || (h->scopes > 1 && !h->analyser);
    r->step = h->analyser ? 0 : v->tick_fs / FS_IN_A_PS;
    if (!v->tick_fs || (h->simulator && v->tick_fs == LCDEMU_S * FS_IN_A_PS)) {
        recording_note(r, "the waveform has no real timescale, so a step is taken as 1 us and bus "
                          "timing is not checked; set one, as with `timescale 1ns/1ps");
        v->tick_fs = LCDEMU_US * FS_IN_A_PS;
        r->sample_period = PERIOD_UNTIMED;
    } else if (r->sample_period == PERIOD_UNSTATED && h->simulator) {
        r->sample_period = 0;
    } else if (r->sample_period == PERIOD_UNSTATED && !h->analyser) {
        r->sample_period = v->tick_fs / FS_IN_A_PS;
    }
}

bool vcd_read_header(recording *r)
{
    vcd *v = r->state;
    header h = {0};
    char keyword[32] = "";
    while (strcmp(keyword, "$enddefinitions") != 0) {
        const char *word = text_next_word(r, &v->text);
        if (!word) {
            return recording_fail_damaged(r, "the file is cut short: it has no $enddefinitions");
        }
        if (*word != '$' && r->channels.count) {
            return recording_fail(r, "'%.40s' stands among the declarations", word);
        }
        if (*word == '$') { /* what else comes first is a tool's chatter */
            snprintf(keyword, sizeof keyword, "%s", word);
            if (!vcd_read_section(r, h.text, sizeof h.text) || !read_declaration(r, &h, keyword)) {
                return false;
            }
        }
    }
    settle_times(r, &h);
    return true;
}
