#include "cli/decode.h"

#include "base/text.h"
#include "base/units.h"
#include "cli/common.h"
#include "debugger/decoder.h"

/* With --pixel the lines wait for the last picture, beyond this much in a temporary file. */
enum { LINES_IN_MEMORY = 2 << 20 };

/* The digits that a place is given room for. */
enum { LINE_DIGITS = 4, OFFSET_DIGITS = 8 };

typedef struct decode {
    playback playback;
    decoder decoder;
    const decode_printer *printer;
    diagnostic_rules rules;
    unsigned bus_bits;
    lcdemu_time from, until;
    const char *names;

    bool wants_pixel, out_of_room;
    decode_pixel pixel;
    journal journal;
} decode;

static int width_of(const char *text, uint64_t place)
{
    int size = (int)strlen(text);
    while (size && text[size - 1] >= '0' && text[size - 1] <= '9') {
        size--;
    }
    return size + (place & (LCDEMU_PLACE_BYTE | LCDEMU_PLACE_SAMPLE) ? OFFSET_DIGITS : LINE_DIGITS);
}

static void print(const decode *d, const decoded_line *line)
{
    lcdemu_time time = line_time(line);
    if (time >= d->from && time <= d->until &&
        (!d->names || line_is_named(&line->kind, d->names))) {
        place_text place = inputs_place(&d->playback.inputs, line->place);
        d->printer->line(stdout, line, (line_place){place.text, width_of(place.text, line->place)},
                         d->bus_bits);
    }
}

static void take_line(void *context, const decoded_line *line)
{
    decode *d = context;
    if (d->wants_pixel) {
        d->out_of_room =
            d->out_of_room || !journal_add(&d->journal, line) || shelf_is_full(&d->journal.pages);
    } else if (line->kind.type != DECODED_DIAGNOSTIC) {
        print(d, line);
    } else {
        decoded_line judged = *line;
        if (diagnostic_judge(&d->rules, &line->diagnostic, &judged.diagnostic)) {
            print(d, &judged);
        }
    }
}

static bool on_created(void *context, lcdemu_display *display, lcdemu_error *error)
{
    decode *d = context;
    const lcdemu_info *info = lcdemu_get_info(display);
    d->bus_bits = info->bus_bits;
    player_set_tap(d->playback.player, decoder_start(&d->decoder, display, take_line, d));
    if (d->wants_pixel && (d->pixel.x >= info->width || d->pixel.y >= info->height)) {
        return fail(error, "--pixel %u,%u is outside the panel, which is %ux%u", d->pixel.x,
                    d->pixel.y, info->width, info->height);
    }
    return !d->wants_pixel || lcdemu_track_writes(display) || fail(error, "out of memory");
}

static void print_row(decode *d, uint64_t row)
{
    const decoded_line *line = journal_get(&d->journal, row);
    if (line) {
        print(d, line);
    }
}

static void tell_of_pixel(decode *d, lcdemu_display *display)
{
    decode_pixel p = d->pixel;
    const lcdemu_picture *picture = lcdemu_take_picture(display, LCDEMU_SETTLED);
    const uint8_t *rgb = picture->rgb + 3 * ((size_t)p.y * picture->width + p.x);
    p.colour = (uint32_t)(rgb[0] << 16 | rgb[1] << 8 | rgb[2]);
    p.story = pixel_trace(display, &d->journal, LCDEMU_SETTLED, p.x, p.y);
    place_text place = inputs_place(&d->playback.inputs, p.story.cell.place);
    if (p.story.writer != NO_ROW) {
        uint64_t aiming[MOST_AIMING_ROWS];
        size_t count = pixel_find_aiming(&d->journal, p.story.writer, aiming);
        for (size_t i = 0; i < count; i++) {
            print_row(d, aiming[i]);
        }
        print_row(d, p.story.writer);
        p.place = place.text;
    }
    d->printer->pixel(stdout, &p);
}

static decode_summary summarise(lcdemu_display *display)
{
    const lcdemu_figure *frame_rate = cli_figure(display, "frame_rate_hz");
    decode_summary s = {.duration = lcdemu_now(display),
                        .frame_rate_hz = frame_rate ? frame_rate->values[0] : 0};
    const lcdemu_info *info = lcdemu_get_info(display);
    s.transfers = info->transfers;
    s.frames = info->frames;
    s.pixels = info->pixels;
    s.full_updates = (double)info->pixels / ((double)info->width * info->height);
    if (s.duration) {
        s.bus_use = (double)info->busy / (double)s.duration;
        s.full_update_rate_hz = s.full_updates * (double)LCDEMU_S / (double)s.duration;
    }
    return s;
}

static bool read_pixel(const char *text, decode_pixel *pixel, lcdemu_error *error)
{
    uint64_t x = 0;
    uint64_t y = 0;
    const char *at = strchr(text, '.') ? NULL : parse_decimal(text, 1, &x);
    at = at && *at == ',' ? parse_decimal(at + 1, 1, &y) : NULL;
    if (!at || *at || x > UINT16_MAX || y > UINT16_MAX) {
        return fail(error, "--pixel takes X,Y in decimal, like 12,40, not '%.40s'", text);
    }
    *pixel = (decode_pixel){.x = (unsigned)x, .y = (unsigned)y};
    return true;
}

static bool read_options(decode *d, const arguments *args, lcdemu_error *error)
{
    const char *pixel = argument(args, "--pixel");
    d->printer = argument(args, "--json") ? &decode_json_printer : &decode_text_printer;
    d->names = argument(args, "--name");
    d->until = LCDEMU_FOREVER;
    d->wants_pixel = pixel != NULL;
    d->journal.pages.limits = (shelf_limits){LINES_IN_MEMORY, UINT64_MAX};
    return (!pixel || read_pixel(pixel, &d->pixel, error)) &&
           argument_time(args, "--from", &d->from, error) &&
           argument_time(args, "--to", &d->until, error) &&
           (d->from <= d->until || fail(error, "--from is later than --to")) &&
           cli_diagnostic_rules(args, &d->rules, error);
}

static bool play(decode *d, const arguments *args, lcdemu_error *error)
{
    playback_options options;
    lcdemu_player_hooks hooks = {.context = d, .created = on_created};
    bool selects = d->wants_pixel || d->names || d->from || d->until != LCDEMU_FOREVER;
    if (!cli_playback_options(args, &options, error)) {
        return false;
    }
    options.lists_diagnostics = !selects;
    bool good = playback_open(&d->playback, &options, &hooks, error) &&
                playback_run(&d->playback, LCDEMU_FOREVER, error) == LCDEMU_PLAYED;
    decoder_flush(&d->decoder);
    if (good && d->out_of_room) {
        return fail(error, "--pixel cannot keep so many commands: is TMPDIR writable, with room?");
    }
    if (good && d->wants_pixel) {
        tell_of_pixel(d, playback_display(&d->playback));
    }
    if (good && (!selects || d->printer->always_sums_up)) {
        decode_summary summary = summarise(playback_display(&d->playback));
        d->printer->summary(stdout, &summary);
    }
    return good;
}

static exit_status run(const arguments *args, lcdemu_error *error)
{
    decode d = {0};
    bool good = read_options(&d, args, error) && play(&d, args, error);
    playback_close(&d.playback);
    journal_clear(&d.journal);
    return done_if(good);
}

static const option options[] = {
    {"--pixel", "X,Y", "only the commands behind this pixel of the last picture", NULL},
    {"--name", "NAME,...", "only commands with such an id or name, like 2Ah,ramwr", NULL},
    {"--from", "TIME", "only from this time on, like 120ms", NULL},
    {"--to", "TIME", "only up to this time", NULL},
    {"--json", NULL, "print JSON Lines", NULL},
    {0},
};

const command decode_command = {
    .name = "decode",
    .usage = "INPUT...",
    .summary = "List the traffic by time, register and field",
    .examples = "lcdemu decode demo.trace\n"
                "lcdemu decode --pixel 12,40 demo.trace\n"
                "lcdemu decode --json demo.bin | jq 'select(.pixels)'\n",
    .options = {options, diagnostic_options, display_options, input_options},
    .run = run,
};
