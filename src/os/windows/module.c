/* There is no module_load() here: lcdemu.exe has the window linked in. */
#include "os/module.h"

#include "base/text.h"

#include <string.h>
#include <windows.h>

bool module_beside_program(const char *relative, module_path *path)
{
    wchar_t program[sizeof path->text];
    DWORD length = GetModuleFileNameW(NULL, program, COUNT_OF(program));
    bool known = length > 0 && length < COUNT_OF(program) &&
                 WideCharToMultiByte(CP_UTF8, 0, program, -1, path->text, (int)sizeof path->text,
                                     NULL, NULL);
    char *slash = known ? strrchr(path->text, '\\') : NULL;
    *(slash ? slash + 1 : path->text) = '\0';
    if (slash) {
        text_append(path->text, sizeof path->text, "%s", relative);
    }
    return slash != NULL;
}
