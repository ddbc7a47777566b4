/* Events are written as they were read. They are played too, which checks them against the bus.
 * A capture's are written as the display decodes them. */
#include "cli/convert.h"

#include "base/text.h"
#include "capture/transcript.h"
#include "trace/names.h"

typedef struct conversion {
    playback playback;
    lcdemu_writer *writer;
    transcript *transcript; /* while a capture plays */
    bool clocked;           /* by a `clock` statement, which a capture must not inherit */
    bool panel_named, header_written;
} conversion;

static void write_bytes(void *stream, const void *bytes, size_t size)
{
    fwrite(bytes, 1, size, stream);
}

/* One header stands for the options and all inputs. It names the bus even if that is the default,
 * as the values depend on it. */
static void write_header(conversion *c)
{
    lcdemu_setup setup = *lcdemu_player_setup(c->playback.player);
    if (setup.panel_file) {
        fprintf(stderr, "%s: note: a trace cannot hold a panel file; give --panel to play it\n",
                setup.panel_file);
    }
    setup.panel = c->panel_named ? setup.panel : NULL;
    lcdemu_writer_put_setup(c->writer, &setup);
    c->header_written = true;
}

static bool on_created(void *context, lcdemu_display *display, lcdemu_error *error)
{
    (void)display, (void)error;
    conversion *c = context;
    if (!c->header_written) {
        write_header(c);
    }
    return true;
}

static void write_event(conversion *c, const lcdemu_event *event)
{
    c->clocked = event->kind == LCDEMU_EVENT_CLOCK ? event->number != 0 : c->clocked;
    c->panel_named |= event->kind == LCDEMU_EVENT_PANEL;
    if (!event_is_header(event) && !c->header_written) {
        write_header(c);
    }
    /* A display accepts only header statements that the header already has. */
    if (!event_is_header(event) || (c->header_written && !playback_display(&c->playback))) {
        lcdemu_writer_put(c->writer, event);
    }
}

static bool begin_capture(conversion *c, lcdemu_error *error)
{
    if (!lcdemu_player_start(c->playback.player, error)) {
        return fail_at(error, inputs_place(&c->playback.inputs, c->playback.event.place).text);
    }
    if (c->clocked) {
        write_event(c, &(lcdemu_event){.kind = LCDEMU_EVENT_CLOCK});
    }
    c->transcript = transcript_create(c->playback.player, c->writer, error);
    return c->transcript != NULL;
}

static void end_capture(conversion *c)
{
    transcript_destroy(c->transcript);
    c->transcript = NULL;
}

static bool take_event(conversion *c, const lcdemu_event *event, lcdemu_error *error)
{
    bool is_capture = event->kind == LCDEMU_EVENT_CAPTURE;
    if (is_capture && !c->transcript && !begin_capture(c, error)) {
        return false;
    }
    if (!c->transcript) {
        write_event(c, event);
    } else if (is_capture && !event->mask) {
        end_capture(c);
    } else {
        transcript_follow(c->transcript, event);
    }
    return true;
}

static bool write_all(conversion *c, const output_file *file, lcdemu_error *error)
{
    lcdemu_play_status status;
    size_t input = 0;
    while ((status = playback_step(&c->playback, LCDEMU_FOREVER, error)) == LCDEMU_PLAY_PAUSED) {
        if (input != c->playback.inputs.index) {
            input = c->playback.inputs.index;
            lcdemu_writer_abandon(c->writer);
        }
        if (!take_event(c, &c->playback.event, error) || !output_is_good(file, error)) {
            return false;
        }
    }
    if (status == LCDEMU_PLAYED && !c->header_written) {
        write_header(c);
    }
    return status == LCDEMU_PLAYED;
}

bool convert_to_trace(const playback_options *options, lcdemu_format format, output_file *file,
                      lcdemu_error *error)
{
    conversion c = {.panel_named = options->setup.panel != NULL};
    lcdemu_player_hooks hooks = {.context = &c, .created = on_created};
    playback_options lenient = *options;
    lenient.chip_optional = true;
    bool good = playback_open(&c.playback, &lenient, &hooks, error);
    if (good) {
        c.writer = lcdemu_writer_create(format, write_bytes, file->stream);
        good = c.writer ? write_all(&c, file, error) : fail(error, "out of memory");
    }
    end_capture(&c);
    lcdemu_writer_destroy(c.writer);
    playback_close(&c.playback);
    return good;
}
