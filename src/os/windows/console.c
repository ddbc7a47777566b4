#include "os/console.h"

#include "os/windows/wide.h"

#include <conio.h>
#include <fcntl.h>
#include <io.h>
#include <stdlib.h>
#include <windows.h>

#include <shellapi.h> /* needs windows.h */

enum { RELAY_SIZE = 1024 * 1024, RELAY_PATIENCE_MS = 1000 };

/* The console belongs to the shell too, so it is put back as it was. */
static UINT old_code_page;
static HANDLE relay;

static HANDLE handle_of(FILE *stream)
{
    return _fileno(stream) < 0 ? INVALID_HANDLE_VALUE : (HANDLE)_get_osfhandle(_fileno(stream));
}

static void take_wide_arguments(int *argc, char ***argv)
{
    int count = 0;
    wchar_t **wide = CommandLineToArgvW(GetCommandLineW(), &count);
    char **words = wide ? calloc((size_t)count + 1, sizeof *words) : NULL;
    int done = 0;
    while (words && done < count && (words[done] = utf8_from_wide(wide[done])) != NULL) {
        done++;
    }
    if (words && done == count) {
        *argc = count;
        *argv = words;
    }
    LocalFree(wide);
}

/* Input and output get a stand-in that is open the wrong way round, so their use still fails. */
static void prepare_stream(FILE *stream)
{
    DWORD mode = 0;
    if (GetFileType(handle_of(stream)) == FILE_TYPE_UNKNOWN) {
        freopen("NUL", stream == stdout ? "rb" : "wb", stream);
    } else if (!GetConsoleMode(handle_of(stream), &mode)) {
        _setmode(_fileno(stream), _O_BINARY);
    } else if (stream != stdin) {
        SetConsoleMode(handle_of(stream), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
    }
}

void console_start(int *argc, char ***argv)
{
    take_wide_arguments(argc, argv);
    prepare_stream(stdin);
    prepare_stream(stdout);
    prepare_stream(stderr);
    old_code_page = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
}

static bool is_console(FILE *stream)
{
    DWORD mode = 0;
    return GetConsoleMode(handle_of(stream), &mode);
}

/* Wine makes a console for each program that a Unix shell starts, and that shell stays. */
static bool console_closes_with_process(void)
{
    DWORD processes[2];
    return is_console(stdin) && is_console(stderr) && GetConsoleProcessList(processes, 2) == 1 &&
           !GetProcAddress(GetModuleHandleW(L"ntdll.dll"), "wine_get_version");
}

void console_finish(bool has_message)
{
    fflush(stdout);
    if (relay) {
        fclose(stderr);
        WaitForSingleObject(relay, RELAY_PATIENCE_MS);
    } else if (has_message && console_closes_with_process()) {
        fputs("Press a key to close this window.\n", stderr);
        _getch();
    }
    SetConsoleOutputCP(old_code_page);
}

bool console_is_terminal(FILE *stream)
{
    DWORD mode = 0;
    return GetConsoleMode(handle_of(stream), &mode) && mode & ENABLE_VIRTUAL_TERMINAL_PROCESSING;
}

const char *console_variable(const char *name)
{
    wchar_t *wide = wide_from_utf8(name);
    const wchar_t *value = wide ? _wgetenv(wide) : NULL;
    free(wide);
    return value && value[0] ? utf8_from_wide(value) : NULL;
}

/* ---- An unread standard error ----
 *
 * Windows cannot tell whether a write to a pipe would block. So messages go to a large pipe of our
 * own, which drops what does not fit, and a thread passes them on. */

static DWORD WINAPI pass_on(void *context)
{
    const HANDLE *ends = context;
    char bytes[4096];
    for (DWORD size = 0; ReadFile(ends[0], bytes, sizeof bytes, &size, NULL);) {
        WriteFile(ends[1], bytes, size, &size, NULL);
    }
    return 0;
}

void console_never_stall(FILE *stream)
{
    static HANDLE ends[2]; /* from and to */
    HANDLE self = GetCurrentProcess();
    HANDLE inlet = NULL;
    DWORD mode = PIPE_NOWAIT;
    if (stream != stderr || GetFileType(handle_of(stderr)) != FILE_TYPE_PIPE ||
        !DuplicateHandle(self, handle_of(stderr), self, &ends[1], 0, FALSE,
                         DUPLICATE_SAME_ACCESS) ||
        !CreatePipe(&ends[0], &inlet, NULL, RELAY_SIZE)) {
        return;
    }
    SetNamedPipeHandleState(inlet, &mode, NULL, NULL);
    int descriptor = _open_osfhandle((intptr_t)inlet, _O_WRONLY | _O_BINARY);
    relay = CreateThread(NULL, 0, pass_on, ends, 0, NULL);
    if (relay) {
        _dup2(descriptor, _fileno(stderr));
        setvbuf(stderr, NULL, _IOFBF, BUFSIZ); /* or each character would be a write */
    }
    _close(descriptor);
}
