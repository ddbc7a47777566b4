/* The members of a .sal in a row: meta.json, and then each channel from its "<SALEAE>" on. */
#include "archive.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char magic[] = "<SALEAE>";
    member members[] = {{.name = "meta.json", .bytes = data},
                        {.name = "digital-0.bin"},
                        {.name = "digital-1.bin"},
                        {.name = "digital-2.bin"},
                        {.name = "digital-3.bin"}};
    size_t count = 1;
    for (size_t at = 0; at < size; at++) {
        if (count < sizeof members / sizeof *members && size - at >= strlen(magic) &&
            memcmp(data + at, magic, strlen(magic)) == 0) {
            members[count++].bytes = data + at;
        }
        members[count - 1].size++;
    }
    play_archive(members, count, size);
    return 0;
}
