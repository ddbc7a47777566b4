/* Saleae Logic 2's .sal: meta.json names the channels, and each has a member of its own. */
#include "base/json.h"
#include "capture/formats/saleae_channel.h"

#include <inttypes.h>
#include <stdlib.h>

enum { LARGEST_META = 16 << 20, HIGHEST_CHANNEL = 255 };

typedef struct lane {
    saleae_channel *channel;
    lcdemu_pins pin;
    size_t at; /* in the channel's edges */
} lane;

typedef struct saleae {
    archive archive;
    double period;
    lane lanes[SAMPLE_BITS];
    uint64_t next[SAMPLE_BITS]; /* the sample of each lane's next edge, or of its end */
    size_t lane_count;
    uint64_t origin;
    bool started, over;
    lcdemu_pins levels;
} saleae;

typedef struct member_name {
    char text[40];
} member_name;

static member_name member_of(uint64_t number)
{
    member_name name;
    snprintf(name.text, sizeof name.text, "digital-%" PRIu64 ".bin", number);
    return name;
}

static cJSON *read_meta(recording *r, const archive *a)
{
    member_run m;
    if (!members_open(r, &m, a, "meta.json", "meta.json", 0)) {
        return NULL;
    }
    char *text = m.size <= LARGEST_META ? calloc((size_t)m.size + 2, 1) : NULL;
    if (text) {
        members_read(r, &m, (uint8_t *)text, (size_t)m.size + 1);
        text[m.size] = '\0';
    }
    members_close(&m);
    cJSON *meta = text ? json_parse(text, NULL) : NULL;
    free(text);
    if (!meta) {
        recording_fail(r, "'meta.json' is no JSON of up to %d MiB; " SALEAE_ADVICE,
                       LARGEST_META >> 20);
    }
    return meta;
}

/* An analog row may have the same number. */
static const char *name_of(const cJSON *rows, unsigned number)
{
    const cJSON *row = NULL;
    cJSON_ArrayForEach(row, rows)
    {
        const cJSON *source = cJSON_GetObjectItem(row, "channel");
        const char *type = cJSON_GetStringValue(cJSON_GetObjectItem(source, "type"));
        if (cJSON_GetNumberValue(cJSON_GetObjectItem(source, "deviceChannel")) == number &&
            !(type && text_same(type, "analog"))) {
            return cJSON_GetStringValue(cJSON_GetObjectItem(row, "name"));
        }
    }
    return NULL;
}

static bool open_saleae(recording *r)
{
    saleae *s = r->state;
    cJSON *meta = archive_begin(r, &s->archive) ? read_meta(r, &s->archive) : NULL;
    const cJSON *rows = cJSON_GetObjectItem(cJSON_GetObjectItem(meta, "data"), "rowsSettings");
    for (unsigned number = 0; number <= HIGHEST_CHANNEL && !r->failed; number++) {
        if (archive_has(&s->archive, member_of(number).text)) {
            char plain[32];
            snprintf(plain, sizeof plain, "Channel %u", number);
            const char *name = name_of(rows, number);
            recording_add_channel(r, "", name && *name ? name : plain, (probe){number, 0});
        }
    }
    cJSON_Delete(meta);
    if (!r->failed && s->archive.cut_short) { /* whole channels may be missing */
        return archive_end(r, &s->archive);
    }
    return !r->failed && (r->channels.count ||
                          recording_fail(r, "this .sal holds no digital channel; " SALEAE_ADVICE));
}

/* Returns false if the lane has ended instead. */
static inline bool advance(recording *r, saleae *s, size_t i)
{
    lane *l = &s->lanes[i];
    saleae_channel *c = l->channel;
    if (!c->edge_count) {
        return false;
    }
    if (++l->at == c->edge_count) {
        saleae_channel_read(r, c);
        l->at = 0;
    }
    s->next[i] = c->edge_count ? c->edges[l->at] : c->reached;
    return true;
}

static bool add_lane(recording *r, saleae *s, unsigned bit)
{
    saleae_channel *c = calloc(1, sizeof *c);
    if (!c) {
        return recording_fail(r, "out of memory");
    }
    s->lanes[s->lane_count++] = (lane){.channel = c, .pin = UINT64_C(1) << bit};
    if (!saleae_channel_open(r, c, &s->archive, member_of(r->wiring.probes[bit].signal).text)) {
        return false;
    }
    saleae_channel_read(r, c);
    s->next[s->lane_count - 1] = c->edge_count ? c->edges[0] : c->reached;
    s->levels |= (lcdemu_pins)c->starts_high << bit;
    s->origin = s->lane_count == 1 || c->first < s->origin ? c->first : s->origin;
    return c->rate == s->lanes[0].channel->rate ||
           recording_fail(r, "the channels differ in sample rate; " SALEAE_ADVICE);
}

static bool begin(recording *r)
{
    saleae *s = r->state;
    for (lcdemu_pins left = r->wiring.pins; left; left &= left - 1) {
        if (!add_lane(r, s, lowest_bit(left))) {
            return false;
        }
    }
    s->period = recording_count_samples(r, (uint64_t)(s->lanes[0].channel->rate + 0.5));
    return true;
}

static void drop_lanes(saleae *s, lcdemu_pins kept)
{
    for (size_t i = s->lane_count; i-- > 0;) {
        if (!(s->lanes[i].pin & kept)) {
            saleae_channel_close(s->lanes[i].channel);
            free(s->lanes[i].channel);
            s->lanes[i] = s->lanes[--s->lane_count];
            s->next[i] = s->next[s->lane_count];
        }
    }
}

static void narrow(recording *r)
{
    drop_lanes(r->state, r->wiring.pins);
}

/* Returns the number of the sample. The capture ends where its first channel does. */
static inline uint64_t take_change(recording *r, saleae *s)
{
    uint64_t number = UINT64_MAX;
    for (size_t i = 0; i < s->lane_count; i++) {
        number = s->next[i] < number ? s->next[i] : number;
    }
    for (size_t i = 0; i < s->lane_count; i++) {
        if (s->next[i] == number) {
            bool is_edge = advance(r, s, i);
            s->levels ^= is_edge ? s->lanes[i].pin : 0;
            s->over |= !is_edge;
        }
    }
    return number - s->origin;
}

/* A channel that goes on has more to check, and must not hold traffic that would be lost. */
static void finish(recording *r, saleae *s)
{
    for (size_t i = 0; i < s->lane_count; i++) {
        if (s->lanes[i].channel->edge_count) {
            recording_fail_damaged(r, "a channel is cut short: the others go on; " SALEAE_ADVICE);
        }
    }
}

static size_t read_samples(recording *r, sample *batch)
{
    saleae *s = r->state;
    size_t count = 0;
    for (; count < BATCH && !s->over && s->lane_count; count++) {
        uint64_t number = s->started ? take_change(r, s) : 0;
        s->started = true;
        batch[count] = (sample){.levels = s->levels, .place = LCDEMU_PLACE_SAMPLE | number};
        if (!recording_time_of(r, number, s->period, &batch[count])) {
            s->over = true;
            break;
        }
    }
    r->place = count ? batch[count - 1].place : r->place;
    if (s->over) {
        finish(r, s);
    }
    return count;
}

static void close_saleae(recording *r)
{
    saleae *s = r->state;
    drop_lanes(s, 0);
    archive_close(&s->archive);
}

const capture_format saleae_format = {.member = "meta.json",
                                      .state_size = sizeof(saleae),
                                      .open = open_saleae,
                                      .begin = begin,
                                      .narrow = narrow,
                                      .read = read_samples,
                                      .close = close_saleae};
