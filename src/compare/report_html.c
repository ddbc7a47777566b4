/* One page that needs no other file and no script: an index, the failures, the diagnostics, and a
 * gallery of the rest. */
#include "compare/report_format.h"

#include "image/picture_file.h"

#include <inttypes.h>
#include <stdlib.h>

enum { INDEX, FAILURES, DIAGNOSTICS, GALLERY };
enum { COMFORTABLE_SIDE = 480, LARGEST_ZOOM = 4 };

/* A failure's radio buttons choose which of its figures show. */
static const char page_start[] =
    "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
    "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
    "<meta http-equiv=\"Content-Security-Policy\" "
    "content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">\n"
    "<style>\n"
    ":root { color-scheme: light dark; font: 15px/1.45 system-ui, sans-serif }\n"
    "body { margin: 1.5rem; overflow-wrap: anywhere }\n"
    "h1 { font-size: 1.4rem; margin: 0 } h2 { font-size: 1rem; margin: 0 } p { margin: .2rem 0 }\n"
    "nav, main, div { display: flex; flex-wrap: wrap; gap: 1rem; align-items: start;\n"
    "  margin-top: .7rem }\n"
    "nav { gap: .3rem; max-height: 12rem; overflow-y: auto }\n"
    "nav a, section { background: #8881; border-left: 4px solid #2a4 }\n"
    "nav a { padding: .1rem .5rem; color: inherit; text-decoration: none }\n"
    "nav a:hover, :target { background: #8883 }\n"
    "section { box-sizing: border-box; max-width: 24rem; padding: .7rem 1rem }\n"
    "section.failed, section.error, section.diagnostics { width: 100%; max-width: none }\n"
    "body .updated { order: -1; border-color: #38d }\n"
    "body .diagnostics { order: -2; border-color: #a6d }\n"
    "body .failed { order: -3; border-color: #e24 } body .error { order: -3; border-color: #e90 }\n"
    "pre { margin: .5rem 0; font-size: .85rem; white-space: pre-wrap }\n"
    "label { margin: 0 .8rem 0 .1rem; white-space: nowrap; cursor: pointer }\n"
    "figure { margin: 0; max-width: 100% } figcaption { opacity: .7 }\n"
    "img { display: block; max-width: 100%; image-rendering: pixelated; outline: 1px solid #888 }\n"
    "[value=expected]:checked ~ div > :not(.expected),\n"
    "[value=actual]:checked ~ div > :not(.actual),\n"
    "[value=difference]:checked ~ div > :not(.difference),\n"
    "[value=blink]:checked ~ div > .difference { display: none }\n"
    "[value=blink]:checked ~ div { display: grid }\n"
    "[value=blink]:checked ~ div > * { grid-area: 1/1; animation: blink 1.2s step-end infinite }\n"
    "[value=blink]:checked ~ div > .actual { animation-delay: -.6s }\n"
    "@keyframes blink { 50% { opacity: 0 } }\n"
    "</style>\n";

static void head(FILE *stream, const char *title, const totals *t)
{
    fprintf(stream, "%s<title>lcdemu: ", page_start);
    put_markup(stream, title);
    fputs("</title>\n<h1>", stream);
    put_markup(stream, title);
    fputs("</h1>\n<p>", stream);
    put_totals(stream, t);
    fputs("</p>\n<nav aria-label=\"index\">\n", stream);
}

static void put_base64(FILE *stream, const uint8_t *bytes, size_t size)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (size_t at = 0; at < size; at += 3) {
        uint32_t group = 0;
        for (size_t i = at; i < at + 3; i++) {
            group = group << 8 | (i < size ? bytes[i] : 0);
        }
        for (size_t i = 0; i < 4; i++) {
            fputc(at + i <= size ? digits[group >> (18 - 6 * i) & 63] : '=', stream);
        }
    }
}

static bool put_figure(FILE *stream, const char *caption, const lcdemu_picture *picture,
                       unsigned scale)
{
    size_t size = 0;
    uint8_t *png = picture ? picture_encode(picture, 1, &size) : NULL;
    if (!png) {
        return !picture;
    }
    fprintf(stream,
            "<figure class=\"%s\"><figcaption>%s</figcaption><img alt=\"%s\" width=\"%u\" "
            "src=\"data:image/png;base64,",
            caption, caption, caption, picture->width * scale);
    put_base64(stream, png, size);
    fputs("\"></figure>\n", stream);
    free(png);
    return true;
}

static void put_switches(FILE *stream, const verdict *v, size_t number)
{
    static const char *const views[] = {"side by side", "expected", "actual", "blink",
                                        "difference"};
    for (size_t i = 0; i < COUNT_OF(views) - !v->marked; i++) {
        fprintf(stream,
                "<input type=\"radio\" name=\"v%zu\" id=\"v%zu-%zu\" value=\"%s\"%s>"
                "<label for=\"v%zu-%zu\">%s</label>\n",
                number, number, i, views[i], i ? "" : " checked", number, i, views[i]);
    }
}

static unsigned zoom_for(const lcdemu_picture *picture)
{
    unsigned zoom = picture ? COMFORTABLE_SIDE / picture->width : 1;
    return zoom < 1 ? 1 : zoom > LARGEST_ZOOM ? LARGEST_ZOOM : zoom;
}

static bool put_figures(FILE *stream, const verdict *v, size_t number)
{
    if (outcome_grade(v->outcome) < GRADE_FAILED) {
        fputs("<div>", stream);
        return put_figure(stream, "actual", v->actual, 1);
    }
    if (v->expected && v->actual) {
        put_switches(stream, v, number);
    }
    unsigned zoom = zoom_for(v->actual);
    fputs("<div>", stream);
    return put_figure(stream, "expected", v->expected, zoom) &&
           put_figure(stream, "actual", v->actual, zoom) &&
           put_figure(stream, "difference", v->marked, zoom);
}

static void put_words(FILE *stream, const verdict *v)
{
    fprintf(stream, "<p><b>%s</b>%s", outcome_name(v->outcome), v->summary[0] ? ": " : "");
    put_markup(stream, v->summary);
    for (size_t i = 0; i < v->note_count; i++) {
        fputs("</p>\n<p>", stream);
        put_markup(stream, v->notes[i]);
    }
    fputs("</p>\n", stream);
    if (v->frame && has_problems(v->diagnostics)) {
        fputs("<pre>", stream);
        put_gravest(stream, v->diagnostics);
        fputs("</pre>\n", stream);
    }
}

/* Opens a section, and lists it in the index. */
static void begin_section(FILE *index, FILE *stream, const char *kind, uint64_t number,
                          const verdict *subject)
{
    fprintf(index, "<a class=\"%s\" title=\"%s\" href=\"#%s-%" PRIu64 "\">", kind, kind, kind,
            number);
    put_subject(index, subject, put_markup);
    fputs("</a>\n", index);
    fprintf(stream, "<section class=\"%s\" id=\"%s-%" PRIu64 "\"><h2>", kind, kind, number);
    put_subject(stream, subject, put_markup);
    fputs("</h2>\n", stream);
}

static bool entry(report_file *file, const verdict *v, size_t number)
{
    static const char *const classes[GRADES] = {"passed", "updated", "failed", "error"};
    grade g = outcome_grade(v->outcome);
    FILE *stream = file->parts[g >= GRADE_FAILED ? FAILURES : GALLERY];
    begin_section(file->parts[INDEX], stream, classes[g], number, v);
    put_words(stream, v);
    bool good = put_figures(stream, v, number);
    fputs("</div></section>\n", stream);
    return good;
}

static bool diagnostics(report_file *file, const char *case_name, const findings *f)
{
    FILE *stream = file->parts[DIAGNOSTICS];
    place_text counts = format_counts(f->count, LCDEMU_WARNING);
    begin_section(file->parts[INDEX], stream, "diagnostics", file_tell(stream),
                  &(verdict){.case_name = case_name, .frame = counts.text});
    fputs("<pre>", stream);
    put_all_diagnostics(stream, f);
    fputs("</pre></section>\n", stream);
    return true;
}

const report_format html_format = {
    head, entry, diagnostics, {"</nav>\n<main>\n", "", "", "</main>\n</html>\n"}};
