#include "trace/text_decoder.h"

enum {
    HIGH_SURROGATE = 0xd800,
    LOW_SURROGATE = 0xdc00,
    SURROGATE_BITS = 0x3ff,
    REPLACEMENT = 0xfffd,
    MOST_BYTES_FROM_A_UNIT = 6
};

void text_decoder_feed(text_decoder *decoder, const void *bytes, size_t size)
{
    decoder->input = bytes;
    decoder->input_size = size;
    decoder->ended = size == 0;
}

/* Moves input to `held` until that has `size` bytes. */
static bool hold(text_decoder *d, size_t size)
{
    for (; d->held_size < size && d->input_size > 0; d->input_size--) {
        d->held[d->held_size++] = *d->input++;
    }
    return d->held_size >= size;
}

/* UTF-16 with no mark shows by the zero half of its first character. */
static text_encoding detect(text_decoder *d)
{
    if (!hold(d, 2) || (d->held[0] == 0xef && d->held[1] == 0xbb && !hold(d, 3))) {
        return d->ended ? ENCODING_BYTES : ENCODING_UNKNOWN;
    }
    unsigned first = (unsigned)d->held[0] << 8 | d->held[1];
    if (first == 0xfffe || first == 0xfeff) {
        d->held_size = 0;
        return first == 0xfffe ? ENCODING_UTF16_LE : ENCODING_UTF16_BE;
    }
    if (first == 0xefbb && d->held[2] == 0xbf) {
        d->held_size = 0;
    } else if (!d->held[0] != !d->held[1]) {
        return d->held[0] ? ENCODING_UTF16_LE : ENCODING_UTF16_BE;
    }
    return ENCODING_BYTES;
}

static size_t put_utf8(char *out, uint32_t code)
{
    static const uint8_t lead[] = {0x00, 0xc0, 0xe0, 0xf0};
    size_t extra = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    for (size_t i = extra; i > 0; i--, code >>= 6) {
        out[i] = (char)(0x80 | (code & 0x3f));
    }
    out[0] = (char)(lead[extra] | code);
    return extra + 1;
}

static size_t put_unit(text_decoder *d, char *out, uint32_t unit)
{
    uint32_t high = d->high_surrogate;
    uint32_t kind = unit & ~(uint32_t)SURROGATE_BITS;
    d->high_surrogate = kind == HIGH_SURROGATE ? unit : 0;
    if (high && kind == LOW_SURROGATE) {
        return put_utf8(out, 0x10000 + ((high & SURROGATE_BITS) << 10 | (unit & SURROGATE_BITS)));
    }
    size_t size = high ? put_utf8(out, REPLACEMENT) : 0;
    if (kind == HIGH_SURROGATE) {
        return size;
    }
    return size + put_utf8(out + size, kind == LOW_SURROGATE ? REPLACEMENT : unit);
}

static size_t next_utf16(text_decoder *d)
{
    size_t upper = d->encoding == ENCODING_UTF16_LE;
    size_t size = 0;
    while (size + MOST_BYTES_FROM_A_UNIT <= sizeof d->output && hold(d, 2)) {
        d->held_size = 0;
        size += put_unit(d, d->output + size, (uint32_t)d->held[upper] << 8 | d->held[1 - upper]);
    }
    if (size == 0 && d->ended && (d->held_size || d->high_surrogate)) {
        d->held_size = d->high_surrogate = 0;
        return put_utf8(d->output, REPLACEMENT);
    }
    return size;
}

static size_t next_bytes(text_decoder *d, const char **text)
{
    size_t *source = d->held_size ? &d->held_size : &d->input_size;
    size_t size = *source;
    *text = (const char *)(d->held_size ? d->held : d->input);
    *source = 0;
    return size;
}

size_t text_decoder_next(text_decoder *decoder, const char **text)
{
    if (decoder->encoding == ENCODING_UNKNOWN) {
        decoder->encoding = detect(decoder);
    }
    *text = decoder->output;
    if (decoder->encoding == ENCODING_UNKNOWN) {
        return 0;
    }
    return decoder->encoding == ENCODING_BYTES ? next_bytes(decoder, text) : next_utf16(decoder);
}
