/* Drafts and temporary files are marked for deletion from their start, so the system removes them
 * however the process ends. A draft loses the mark only for the instant before its rename. */
#include "os/draft.h"

#include "os/console.h"
#include "os/file.h"
#include "os/path.h"
#include "os/signal.h"
#include "os/windows/handle.h"
#include "os/windows/wide.h"

#include <errno.h>
#include <stdlib.h>

enum { MOST_NAMES = 10000, MOST_RENAMES = 20, RENAME_PAUSE_MS = 50 };

static bool doom(HANDLE handle, bool doomed)
{
    FILE_DISPOSITION_INFO info = {doomed};
    return SetFileInformationByHandle(handle, FileDispositionInfo, &info, sizeof info) ||
           keep_last_error();
}

/* A name that is marked for deletion is refused like a folder that we may not write to, so no name
 * is tried twice. */
static HANDLE create_in(const char *folder)
{
    HANDLE handle = NULL;
    errno = EEXIST;
    for (int i = 0; !handle && errno == EEXIST && i < MOST_NAMES; i++) {
        char name[64];
        LARGE_INTEGER now;
        QueryPerformanceCounter(&now);
        snprintf(name, sizeof name, ".lcdemu-%lu-%lx", GetCurrentProcessId(), now.LowPart);
        char *path = path_join(folder, name, ".tmp");
        DWORD access = GENERIC_READ | GENERIC_WRITE | DELETE;
        handle = path ? handle_open(path, access, CREATE_NEW, 0) : NULL;
        free(path);
    }
    return handle;
}

/* Frees `folder`. */
static FILE *open_doomed(char *folder)
{
    signal_hold();
    HANDLE handle = folder ? create_in(folder) : NULL;
    if (handle) {
        doom(handle, true);
    }
    signal_release();
    free(folder);
    return handle_to_stream(handle, "w+b");
}

FILE *file_temporary(void)
{
    const char *chosen = console_variable("TMPDIR");
    file_facts facts;
    if (chosen && file_look(chosen, &facts) && facts.kind == ENTRY_FOLDER) {
        return open_doomed(path_join(chosen, "", ""));
    }
    wchar_t usual[MAX_PATH + 1] = L".";
    GetTempPathW(MAX_PATH + 1, usual);
    return open_doomed(utf8_from_wide(usual));
}

FILE *draft_open(const char *target)
{
    return open_doomed(path_folder(target));
}

/* A virus scanner or a preview may hold the old file for a moment. */
static bool rename_to(HANDLE handle, const wchar_t *target)
{
    size_t size = sizeof(FILE_RENAME_INFO) + wcslen(target) * sizeof *target;
    FILE_RENAME_INFO *info = calloc(1, size);
    if (!info) {
        return false;
    }
    info->ReplaceIfExists = TRUE;
    info->FileNameLength = (DWORD)(wcslen(target) * sizeof *target);
    memcpy(info->FileName, target, info->FileNameLength);
    bool good = false;
    for (int i = 0; !good && i < MOST_RENAMES; i++) {
        Sleep(i ? RENAME_PAUSE_MS : 0);
        good = SetFileInformationByHandle(handle, FileRenameInfo, info, (DWORD)size) ||
               keep_last_error();
    }
    free(info);
    return good;
}

bool draft_place(FILE *draft, const char *target, bool durable)
{
    HANDLE handle = handle_of(_fileno(draft));
    wchar_t *wide = wide_path(target);
    bool good = wide && (!durable || file_sync(draft));
    signal_hold();
    good = good && doom(handle, false) && rename_to(handle, wide);
    int cause = errno;
    if (!good) {
        doom(handle, true);
    }
    signal_release();
    free(wide);
    fclose(draft);
    errno = cause;
    return good;
}
