#include "os/windows/failure.h"

#include "base/text.h"
#include "os/windows/wide.h"

#include <stdlib.h>
#include <windows.h>

bool fail_with_code(lcdemu_error *error, unsigned long code)
{
    wchar_t words[256];
    DWORD size = FormatMessageW(FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS |
                                    FORMAT_MESSAGE_MAX_WIDTH_MASK,
                                NULL, code, 0, words, COUNT_OF(words), NULL);
    while (size && wcschr(L" .\r\n", words[size - 1])) {
        words[--size] = 0;
    }
    char *text = size ? utf8_from_wide(words) : NULL;
    if (text) {
        fail(error, "%s", text);
    } else {
        fail(error, "Windows error %lu", code);
    }
    free(text);
    return false;
}
