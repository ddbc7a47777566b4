/* Packs members into a sound archive, and plays it. Random bytes would hardly ever get past ZIP's
 * checksums. */
#ifndef LCDEMU_TESTS_FUZZ_ARCHIVE_H
#define LCDEMU_TESTS_FUZZ_ARCHIVE_H

#include "capture.h"

#include <zip.h>

typedef struct member {
    const char *name;
    const void *bytes;
    size_t size;
} member;

static inline void play_archive(const member *members, size_t count, size_t choice)
{
    static uint8_t packed[1 << 16];
    zip_source_t *memory = zip_source_buffer_create(NULL, 0, 0, NULL);
    zip_t *zip = zip_open_from_source(memory, ZIP_TRUNCATE, NULL);
    zip_source_keep(memory);
    for (const member *m = members; m < members + count; m++) {
        zip_int64_t index =
            zip_file_add(zip, m->name, zip_source_buffer(zip, m->bytes, m->size, 0), 0);
        zip_set_file_compression(zip, (zip_uint64_t)index, ZIP_CM_STORE, 0);
    }
    zip_close(zip);
    zip_source_open(memory);
    zip_int64_t size = zip_source_read(memory, packed, sizeof packed);
    zip_source_free(memory);
    play_capture(packed, size > 0 ? (size_t)size : 0, choice);
}

#endif
