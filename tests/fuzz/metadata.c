/* An analyser's metadata, and after a NUL its samples, packed into a sound archive. Random bytes
 * would hardly ever get past ZIP's checksums. */
#include "capture.h"

#include <zip.h>

static void add(zip_t *zip, const char *name, const void *bytes, size_t size)
{
    zip_int64_t index = zip_file_add(zip, name, zip_source_buffer(zip, bytes, size, 0), 0);
    zip_set_file_compression(zip, (zip_uint64_t)index, ZIP_CM_STORE, 0);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static uint8_t packed[1 << 16];
    char *text = as_text(data, size);
    size_t length = strlen(text);
    zip_source_t *memory = zip_source_buffer_create(NULL, 0, 0, NULL);
    zip_t *zip = zip_open_from_source(memory, ZIP_TRUNCATE, NULL);
    zip_source_keep(memory);
    if (strstr(text, "[header]")) { /* DSView */
        add(zip, "header", text, length);
        add(zip, "L-0/0", text + length, size - length);
        add(zip, "L-1/0", text, length);
        add(zip, "L-2/0", text + length, size - length);
    } else {
        add(zip, "version", size % 4 ? "2" : "1", 1);
        add(zip, "metadata", text, length);
        add(zip, size % 4 ? "logic-1-1" : "logic-1", text + length, size - length);
    }
    zip_close(zip);
    zip_source_open(memory);
    zip_int64_t packed_size = zip_source_read(memory, packed, sizeof packed);
    zip_source_free(memory);
    play_capture(packed, packed_size > 0 ? (size_t)packed_size : 0, size);
    free(text);
    return 0;
}
