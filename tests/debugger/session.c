#include "session.h"

#include <stdarg.h>
#include <unistd.h>

static char path[32];
static FILE *file;

static void remove_trace(void)
{
    remove(path);
}

void trace(const char *format, ...)
{
    if (!file) {
        snprintf(path, sizeof path, "%d.trace", (int)getpid());
        file = fopen(path, "w");
        atexit(remove_trace);
    }
    char text[1024];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    for (const char *c = text; *c; c++) {
        fputc(*c == ';' ? '\n' : *c, file);
    }
}

const char *trace_file(void)
{
    fclose(file);
    file = NULL;
    return path;
}

static bool on_created(void *context, lcdemu_display *display, lcdemu_error *error)
{
    (void)display;
    (void)error;
    session *s = context;
    return debugger_watch(s->d, s->playback.player);
}

void session_open(session *s, const char *input, const history_limits *limits)
{
    lcdemu_error error;
    *s = (session){input, .d = debugger_create(limits, false)};
    s->d->paused = true;
    playback_options options = {.files = {&s->path, 1}, .lists_diagnostics = true};
    lcdemu_player_hooks hooks = {.context = s, .created = on_created};
    ck_assert_msg(playback_open(&s->playback, &options, &hooks, &error), "%s", error.message);
}

void session_close(session *s)
{
    debugger_destroy(s->d);
    playback_close(&s->playback);
}

bool session_read_some(session *s)
{
    lcdemu_error error;
    if (!reader_read(&s->reader, &s->playback, 0, &error)) {
        ck_abort_msg("%s", error.message);
    }
    s->d->over = s->playback.over;
    debugger_update(s->d, 1);
    return !s->d->over;
}

bool session_read(session *s)
{
    while (debugger_has_room(s->d) && session_read_some(s)) {
    }
    return !s->d->over;
}

static uint64_t mix(uint64_t hash, uint64_t value)
{
    return (hash ^ value) * UINT64_C(0x100000001b3) + (hash >> 29);
}

uint64_t state_of(lcdemu_display *display)
{
    const lcdemu_info *info = lcdemu_get_info(display);
    uint64_t hash = mix(mix(mix(lcdemu_now(display), info->frames), info->transfers), info->pixels);
    for (int view = LCDEMU_SETTLED; view <= LCDEMU_RAM; view++) {
        const lcdemu_picture *p = lcdemu_take_picture(display, (lcdemu_view)view);
        for (size_t i = 0; i + 8 <= (size_t)3 * p->width * p->height; i += 8) {
            uint64_t word = 0;
            memcpy(&word, p->rgb + i, sizeof word);
            hash = mix(hash, word);
        }
    }
    const lcdemu_field *field = NULL;
    for (size_t i = 0; (field = lcdemu_get_field(display, i)); i++) {
        hash = mix(hash, field->value);
    }
    return hash;
}
