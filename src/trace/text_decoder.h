/* Text as editors save it, streamed: drops a byte-order mark and turns UTF-16 into UTF-8. Any other
 * text, legacy code pages included, passes through uncopied. A zeroed decoder is ready. */
#ifndef LCDEMU_TRACE_TEXT_DECODER_H
#define LCDEMU_TRACE_TEXT_DECODER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum text_encoding {
    ENCODING_UNKNOWN,
    ENCODING_BYTES,
    ENCODING_UTF16_LE,
    ENCODING_UTF16_BE
} text_encoding;

typedef struct text_decoder {
    text_encoding encoding;
    const uint8_t *input;
    size_t input_size;
    bool ended;
    uint8_t held[3]; /* the first bytes until they tell the encoding, then half a UTF-16 unit */
    size_t held_size;
    uint32_t high_surrogate;
    char output[4096];
} text_decoder;

/* Lends bytes until text_decoder_next() returns 0. A size of 0 ends the input. */
void text_decoder_feed(text_decoder *decoder, const void *bytes, size_t size);

/* Points `text` at the next piece, which lasts until the next call, and returns its size; 0 when
 * all that was fed is used. Broken UTF-16 becomes U+FFFD. */
size_t text_decoder_next(text_decoder *decoder, const char **text);

#endif
