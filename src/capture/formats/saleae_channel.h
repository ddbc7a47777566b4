/* One digital-N.bin of a Saleae .sal, as the sample numbers of its edges. */
#ifndef LCDEMU_CAPTURE_FORMATS_SALEAE_CHANNEL_H
#define LCDEMU_CAPTURE_FORMATS_SALEAE_CHANNEL_H

#include "capture/formats/archive.h"

enum { SALEAE_PIECE = 8192, SALEAE_EDGES = 1024 };

typedef struct byte_reader {
    member_run member;
    size_t at, end;
    bool exhausted;
    uint8_t bytes[SALEAE_PIECE];
} byte_reader;

typedef struct saleae_channel {
    uint32_t version;
    double rate;
    uint64_t first; /* sample */
    bool starts_high;

    byte_reader runs;
    byte_reader scout; /* in version 1 a chunk's first level comes after its runs */
    uint64_t chunks_left, bytes_left;
    uint64_t reached, chunk_end; /* samples */
    bool level, next_level;      /* of the last run, and of the one to come */

    uint64_t edges[SALEAE_EDGES];
    size_t edge_count;
} saleae_channel;

/* Takes a zeroed channel. Close it even if this fails. */
bool saleae_channel_open(recording *r, saleae_channel *c, const archive *a, const char *member);
void saleae_channel_close(saleae_channel *c);

/* Replaces `edges` with the next ones. With none the channel has ended, at `reached`. */
void saleae_channel_read(recording *r, saleae_channel *c);

#endif
