/* Saleae does not publish this layout, so everything that can be checked is. Numbers are
 * little-endian.
 *
 *   file      "<SALEAE>", u32 version, u32 100, u8 1, f64 sample rate, u64 Unix ms, f64 fraction,
 *             twice {u8 flag, and a u64 if it is set}, u64 number of chunks
 *   chunk     version 2 and 3: u64 first sample, u64 end, u16 first level, u64 size, runs
 *             version 1: u64 first, end, count, rate, 1, size; runs; u64 n, n x {u64, u64, u32
 * level} run       its length less 1, high bits first: 6 bits with 40h for "more", then 7 bits with
 * 80h */
#include "capture/formats/saleae_channel.h"

#include <inttypes.h>
#include <string.h>

enum { NEWEST_VERSION = 3, DIGITAL = 100, INDEX_ENTRY_SIZE = 20 };

#define LAST_SAMPLE (UINT64_C(1) << 62)

typedef struct chunk {
    uint64_t first, end, size;
    uint64_t level;
} chunk;

static bool refill(recording *r, byte_reader *b)
{
    b->at = 0;
    b->end = members_read(r, &b->member, b->bytes, sizeof b->bytes);
    b->exhausted |= !b->end;
    return b->end > 0;
}

/* Zeros follow the end. */
static inline unsigned take_byte(recording *r, byte_reader *b)
{
    return b->at < b->end || refill(r, b) ? b->bytes[b->at++] : 0;
}

static uint64_t take(recording *r, byte_reader *b, unsigned size)
{
    uint64_t value = 0;
    for (unsigned i = 0; i < size; i++) {
        value |= (uint64_t)take_byte(r, b) << 8 * i;
    }
    return value;
}

static void skip(recording *r, byte_reader *b, uint64_t size)
{
    while (size && (b->at < b->end || refill(r, b))) {
        size_t step = size < b->end - b->at ? (size_t)size : b->end - b->at;
        b->at += step;
        size -= step;
    }
}

static bool check(recording *r, const saleae_channel *c, bool fits, const char *what)
{
    if (c->runs.exhausted || c->scout.exhausted) {
        return recording_fail_damaged(r, "'%s' is cut short; " SALEAE_ADVICE,
                                      c->runs.member.prefix);
    }
    return fits ||
           recording_fail(r, "'%s' does not fit the known layout of .sal files: %s; " SALEAE_ADVICE,
                          c->runs.member.prefix, what);
}

static bool read_header(recording *r, saleae_channel *c, byte_reader *b)
{
    char magic[8];
    for (size_t i = 0; i < sizeof magic; i++) {
        magic[i] = (char)take_byte(r, b);
    }
    c->version = (uint32_t)take(r, b, 4);
    bool is_saleaes = memcmp(magic, "<SALEAE>", sizeof magic) == 0;
    if (is_saleaes && (c->version < 1 || c->version > NEWEST_VERSION)) {
        return recording_fail(
            r, "'%s' is of version %" PRIu32 ", and known are 1 to %d; " SALEAE_ADVICE,
            b->member.prefix, c->version, NEWEST_VERSION);
    }
    bool fits = is_saleaes && take(r, b, 4) == DIGITAL && take_byte(r, b) == 1;
    uint64_t rate_bits = take(r, b, 8);
    memcpy(&c->rate, &rate_bits, sizeof c->rate);
    skip(r, b, 16);
    for (int i = 0; i < 2; i++) {
        skip(r, b, take_byte(r, b) ? 8 : 0);
    }
    c->chunks_left = take(r, b, 8);
    return check(r, c, fits && c->rate >= 1 && c->rate <= (double)LCDEMU_S,
                 "its header is another");
}

static chunk read_chunk_header(recording *r, const saleae_channel *c, byte_reader *b)
{
    chunk k = {.first = take(r, b, 8)};
    k.end = take(r, b, 8);
    if (c->version == 1) {
        skip(r, b, 24);
    } else {
        k.level = take(r, b, 2);
    }
    k.size = take(r, b, 8);
    return k;
}

/* Of version 1. Returns the first level. */
static uint64_t read_index(recording *r, byte_reader *b)
{
    uint64_t entries = take(r, b, 8);
    if (!entries || entries > UINT32_MAX) {
        return UINT64_MAX;
    }
    skip(r, b, 16);
    uint64_t level = take(r, b, 4);
    skip(r, b, (entries - 1) * INDEX_ENTRY_SIZE);
    return level;
}

static bool begin_chunk(recording *r, saleae_channel *c, bool is_first)
{
    if (c->version == 1 && !is_first) {
        read_index(r, &c->runs);
    }
    chunk k = read_chunk_header(r, c, &c->runs);
    if (c->version == 1) {
        skip(r, &c->scout, read_chunk_header(r, c, &c->scout).size);
        k.level = read_index(r, &c->scout);
    }
    c->reached = is_first ? k.first : c->reached;
    c->chunks_left--;
    bool fits = k.first == c->reached && k.end >= k.first && k.end < LAST_SAMPLE && k.level <= 1;
    c->chunk_end = k.end;
    c->bytes_left = k.size;
    c->next_level = k.level;
    return check(r, c, fits, "a chunk does not follow the one before");
}

bool saleae_channel_open(recording *r, saleae_channel *c, const archive *a, const char *member)
{
    if (!members_open(r, &c->runs.member, a, member, member, 0) || !read_header(r, c, &c->runs)) {
        return false;
    }
    if (c->version == 1) {
        members_open(r, &c->scout.member, a, member, member, 0);
        read_header(r, c, &c->scout);
    }
    if (!check(r, c, c->chunks_left > 0, "it holds no samples") || !begin_chunk(r, c, true)) {
        return false;
    }
    c->first = c->reached;
    c->starts_high = c->level = c->next_level;
    return true;
}

void saleae_channel_close(saleae_channel *c)
{
    members_close(&c->runs.member);
    members_close(&c->scout.member);
}

/* 0 if it does not end within the chunk. */
static inline uint64_t take_run(recording *r, saleae_channel *c)
{
    unsigned byte = take_byte(r, &c->runs);
    uint64_t length = byte & 0x3f;
    c->bytes_left--;
    for (bool more = byte & 0x40; more; more = byte & 0x80) {
        if (!c->bytes_left || length >= LAST_SAMPLE >> 7) {
            return 0;
        }
        byte = take_byte(r, &c->runs);
        length = length << 7 | (byte & 0x7f);
        c->bytes_left--;
    }
    return c->runs.exhausted ? 0 : length + 1;
}

static bool read_runs(recording *r, saleae_channel *c)
{
    bool fits = true;
    while (fits && c->bytes_left && c->edge_count < SALEAE_EDGES) {
        uint64_t length = take_run(r, c);
        fits = length && length <= c->chunk_end - c->reached;
        c->edges[c->edge_count] = c->reached;
        c->edge_count += fits && c->next_level != c->level;
        c->reached += fits ? length : 0;
        c->level = c->next_level;
        c->next_level = !c->level;
    }
    return check(r, c, fits && (c->bytes_left || c->reached == c->chunk_end),
                 "a chunk's runs do not add up to its length");
}

/* Reading on to the member's end has its checksum checked. */
void saleae_channel_read(recording *r, saleae_channel *c)
{
    c->edge_count = 0;
    while (!c->edge_count && (c->bytes_left || c->chunks_left)) {
        if ((!c->bytes_left && !begin_chunk(r, c, false)) || !read_runs(r, c)) {
            c->bytes_left = c->chunks_left = 0;
        }
    }
    if (!c->edge_count && !r->failed) {
        byte_reader *last = c->version == 1 ? &c->scout : &c->runs;
        bool has_more = last->at < last->end || refill(r, last);
        last->exhausted = false;
        check(r, c, !has_more, "bytes follow its last chunk");
    }
}
