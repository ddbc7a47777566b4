#include "support/rig.h"

#include "base/text.h"

#include <lcdemu/trace.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

lcdemu_display *lcd;
static lcdemu_player *player;

void rig_open(const char *chip, const char *bus, const char *panel, const char *settings)
{
    lcdemu_error error = {""};
    lcdemu_setup setup = {.chip = chip, .bus = bus, .panel = panel, .settings = settings};
    lcdemu_player_destroy(player);
    player = lcdemu_player_create(&setup, NULL, &error);
    lcd = player ? lcdemu_player_start(player, &error) : NULL;
    ck_assert_msg(lcd, "%s", error.message);
}

static void play_text(const char *text)
{
    lcdemu_parser *parser = lcdemu_parser_create();
    lcdemu_parser_feed(parser, text, strlen(text));
    lcdemu_event event;
    lcdemu_error error = {""};
    lcdemu_parse_status status;
    while ((status = lcdemu_parser_next(parser, &event, &error)) == LCDEMU_PARSED) {
        if (!lcdemu_player_load(player, &event, &error) ||
            lcdemu_player_run(player, LCDEMU_FOREVER, &error) != LCDEMU_PLAYED) {
            break;
        }
    }
    lcdemu_parser_destroy(parser);
    ck_assert_msg(status == LCDEMU_PARSE_HUNGRY, "%s in: %.200s", error.message, text);
}

void play(const char *format, ...)
{
    static char text[16384];
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(text, sizeof text - 1, format, arguments);
    va_end(arguments);
    ck_assert_int_lt(length, sizeof text - 1);
    text_append(text, sizeof text, ";");
    for (char *end = text; (end = strchr(end, ';'));) {
        *end = '\n';
    }
    play_text(text);
    const lcdemu_diagnostic *miss = raised("read-mismatch", "");
    ck_assert_msg(!miss, "%s, at statement %u of: %.300s", miss ? miss->message : "",
                  miss ? (unsigned)miss->place : 0, text);
}

uint32_t pixel_in(lcdemu_view view, unsigned x, unsigned y)
{
    const lcdemu_picture *picture = lcdemu_take_picture(lcd, view);
    ck_assert(x < picture->width && y < picture->height);
    const uint8_t *p = picture->rgb + 3 * (y * picture->width + x);
    return (uint32_t)p[0] << 16 | (uint32_t)p[1] << 8 | p[2];
}

uint32_t pixel(unsigned x, unsigned y)
{
    return pixel_in(LCDEMU_SETTLED, x, y);
}

uint32_t rgb666(unsigned red, unsigned green, unsigned blue)
{
    return (red << 2 | red >> 4) << 16 | (green << 2 | green >> 4) << 8 | blue << 2 | blue >> 4;
}

uint32_t field_of(const char *name)
{
    const lcdemu_field *f = NULL;
    for (size_t i = 0; (f = lcdemu_get_field(lcd, i)); i++) {
        if (strcmp(f->name, name) == 0) {
            return f->value;
        }
    }
    ck_abort_msg("no field %s", name);
    return 0;
}

double figure_of(const char *name, size_t index)
{
    const lcdemu_figure *f = NULL;
    for (size_t i = 0; (f = lcdemu_get_figure(lcd, i)); i++) {
        if (strcmp(f->name, name) == 0 && index < f->count) {
            return f->values[index];
        }
    }
    ck_abort_msg("no figure %s[%zu]", name, index);
    return 0;
}

const lcdemu_diagnostic *raised(const char *code, const char *words)
{
    const lcdemu_diagnostic *d = NULL;
    for (size_t i = 0; (d = lcdemu_get_diagnostic(lcd, i)); i++) {
        if (strcmp(d->code, code) == 0 && strstr(d->message, words)) {
            break;
        }
    }
    return d;
}

const char *complaints(lcdemu_severity least)
{
    static char text[1500];
    const lcdemu_diagnostic *d = NULL;
    text[0] = '\0';
    for (size_t i = 0; (d = lcdemu_get_diagnostic(lcd, i)); i++) {
        if (d->severity >= least) {
            text_append(text, sizeof text, "%s: %s\n", d->code, d->message);
        }
    }
    return text;
}
