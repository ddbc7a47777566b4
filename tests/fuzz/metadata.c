/* An analyser's metadata, and after a NUL its samples. */
#include "archive.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *text = as_text(data, size);
    size_t length = strlen(text);
    const member dsview[] = {{"header", text, length},
                             {"L-0/0", text + length, size - length},
                             {"L-1/0", text, length},
                             {"L-2/0", text + length, size - length}};
    const member sigrok[] = {{"version", size % 4 ? "2" : "1", 1},
                             {"metadata", text, length},
                             {size % 4 ? "logic-1-1" : "logic-1", text + length, size - length}};
    bool is_dsview = strstr(text, "[header]");
    play_archive(is_dsview ? dsview : sigrok, is_dsview ? 4 : 3, size);
    free(text);
    return 0;
}
