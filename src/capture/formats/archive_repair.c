/* A ZIP's directory is its last part, and libzip opens nothing without one. But each member's own
 * header repeats what the directory says of it (APPNOTE.TXT 4.3.7, 4.3.12 and 4.3.16). */
#include "capture/formats/archive.h"

#include <string.h>

enum {
    LOCAL_SIZE = 30,
    LOCAL_SHARED = 4, /* from the version needed to the name's length, as in the directory */
    LOCAL_PACKED_SIZE = 18,
    LOCAL_NAME_LENGTH = 26,
    LOCAL_EXTRA_LENGTH = 28,
    ENTRY_SIZE = 46,
    ENTRY_SHARED = 6,
    ENTRY_PACKED_SIZE = 20,
    ENTRY_OFFSET = 42,
    SHARED_SIZE = 24,
    END_SIZE = 22,
    END_COUNTS = 8,
    END_DIRECTORY_SIZE = 12,
    END_DIRECTORY_OFFSET = 16,
    LONGEST_NAME = 255,
    MOST_MEMBERS = 0xfffe
};

static uint64_t load(const uint8_t *bytes, size_t size)
{
    uint64_t value = 0;
    while (size--) {
        value = value << 8 | bytes[size];
    }
    return value;
}

static void store(uint8_t *bytes, size_t size, uint64_t value)
{
    for (size_t i = 0; i < size; i++) {
        bytes[i] = (uint8_t)(value >> 8 * i);
    }
}

/* Writes the entry of the member at `at`, and moves that on to the next. */
static bool put_entry(int descriptor, uint64_t size, uint64_t *at, FILE *copy)
{
    uint8_t local[LOCAL_SIZE + LONGEST_NAME] = {0};
    if (descriptor_read_at(descriptor, local, sizeof local, *at) < LOCAL_SIZE ||
        memcmp(local, "PK\3\4", 4) != 0) {
        return false;
    }
    size_t name_length = (size_t)load(local + LOCAL_NAME_LENGTH, 2);
    uint64_t start = *at + LOCAL_SIZE + name_length + load(local + LOCAL_EXTRA_LENGTH, 2);
    if (name_length > LONGEST_NAME || start > size) {
        return false;
    }
    uint64_t packed = load(local + LOCAL_PACKED_SIZE, 4);
    packed = packed < size - start ? packed : size - start;
    uint8_t entry[ENTRY_SIZE] = "PK\1\2";
    memcpy(entry + ENTRY_SHARED, local + LOCAL_SHARED, SHARED_SIZE);
    store(entry + ENTRY_PACKED_SIZE, 4, packed);
    store(entry + ENTRY_OFFSET, 4, *at);
    fwrite(entry, 1, sizeof entry, copy);
    fwrite(local + LOCAL_SIZE, 1, name_length, copy);
    *at = start + packed;
    return true;
}

static bool put_directory(int descriptor, uint64_t size, FILE *copy)
{
    uint64_t count = 0;
    for (uint64_t at = 0; count < MOST_MEMBERS && put_entry(descriptor, size, &at, copy);) {
        count++;
    }
    uint8_t end[END_SIZE] = "PK\5\6";
    store(end + END_COUNTS, 4, count << 16 | count);
    store(end + END_DIRECTORY_SIZE, 4, file_tell(copy) - size);
    store(end + END_DIRECTORY_OFFSET, 4, size);
    fwrite(end, 1, sizeof end, copy);
    return count > 0 && fflush(copy) == 0 && !ferror(copy);
}

FILE *archive_repair(int descriptor, uint64_t size)
{
    FILE *copy = size < UINT32_MAX ? file_temporary() : NULL;
    if (!copy) {
        return NULL;
    }
    uint8_t piece[1 << 16];
    uint64_t copied = 0;
    for (ptrdiff_t got; (got = descriptor_read_at(descriptor, piece, sizeof piece, copied)) > 0;) {
        fwrite(piece, 1, (size_t)got, copy);
        copied += (uint64_t)got;
    }
    if (!put_directory(descriptor, copied, copy)) {
        fclose(copy);
        return NULL;
    }
    return copy;
}
