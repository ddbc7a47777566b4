/* One page that needs no other file and no script: failures first, then a gallery of the rest. */
#include "compare/report_format.h"

#include "compare/escape.h"
#include "image/picture_file.h"

#include <stdlib.h>

static const char page_start[] =
    "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
    "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
    "<meta http-equiv=\"Content-Security-Policy\" "
    "content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">\n"
    "<style>\n"
    ":root { color-scheme: light dark; font: 15px/1.45 system-ui, sans-serif }\n"
    "body { margin: 1.5rem; overflow-wrap: anywhere }\n"
    "h1 { font-size: 1.4rem; margin: 0 } h2 { font-size: 1rem; margin: 0 } p { margin: .2rem 0 }\n"
    "main, div { display: flex; flex-wrap: wrap; gap: 1rem; align-items: start; margin-top: .7rem "
    "}\n"
    "section { box-sizing: border-box; max-width: 22rem; padding: .7rem 1rem; background: #8881;\n"
    "  border-left: 4px solid #2a4 }\n"
    ".updated { order: -1; border-color: #38d }\n"
    ".failed, .error { order: -2; width: 100%; max-width: none; border-color: #e24 }\n"
    ".error { border-color: #e90 }\n"
    "figure { margin: 0; max-width: 100% } figcaption { opacity: .7 }\n"
    "img { display: block; max-width: 100%; image-rendering: pixelated; outline: 1px solid #888 }\n"
    "</style>\n";

static bool head(FILE *stream, const char *title, const totals *t)
{
    fprintf(stream, "%s<title>lcdemu: ", page_start);
    put_markup(stream, title);
    fputs("</title>\n<h1>", stream);
    put_markup(stream, title);
    fputs("</h1>\n<p>", stream);
    put_totals(stream, t);
    fputs("</p>\n<main>\n", stream);
    return true;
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
            "<figure><figcaption>%s</figcaption><img alt=\"%s\" width=\"%u\" "
            "src=\"data:image/png;base64,",
            caption, caption, picture->width * scale);
    put_base64(stream, png, size);
    fputs("\"></figure>\n", stream);
    free(png);
    return true;
}

static bool put_figures(FILE *stream, const verdict *v)
{
    if (outcome_grade(v->outcome) < GRADE_FAILED) {
        return put_figure(stream, "actual", v->actual, 1);
    }
    return put_figure(stream, "expected", v->expected, 2) &&
           put_figure(stream, "actual", v->actual, 2) &&
           put_figure(stream, "difference", v->marked, 2);
}

static void put_paragraph(FILE *stream, const char *text)
{
    fputs("<p>", stream);
    put_markup(stream, text);
    fputs("</p>\n", stream);
}

static bool entry(FILE *stream, const verdict *v)
{
    static const char *const classes[GRADES] = {"passed", "updated", "failed", "error"};
    fprintf(stream, "<section class=\"%s\"><h2>", classes[outcome_grade(v->outcome)]);
    put_subject(stream, v, put_markup);
    fprintf(stream, "</h2>\n<p><b>%s</b>%s", outcome_name(v->outcome), v->summary[0] ? ": " : "");
    put_markup(stream, v->summary);
    fputs("</p>\n", stream);
    for (size_t i = 0; i < v->note_count; i++) {
        put_paragraph(stream, v->notes[i]);
    }
    fputs("<div>", stream);
    bool good = put_figures(stream, v);
    fputs("</div></section>\n", stream);
    return good;
}

const report_format html_format = {head, entry, "", "</main>\n</html>\n"};
