#include "os/file.h"

#include "os/path.h"
#include "os/windows/handle.h"
#include "os/windows/wide.h"

#include <errno.h>
#include <io.h>
#include <stdlib.h>
#include <string.h>

enum { PIPE_POLL_MS = 2, LARGEST_READ = 1 << 30 };

static uint64_t wide_number(DWORD high, DWORD low)
{
    return (uint64_t)high << 32 | low;
}

static bool look(HANDLE handle, file_facts *facts)
{
    BY_HANDLE_FILE_INFORMATION info;
    DWORD type = GetFileType(handle);
    if (type != FILE_TYPE_DISK) {
        *facts = (file_facts){.kind = type == FILE_TYPE_PIPE ? ENTRY_PIPE : ENTRY_DEVICE};
        return true;
    }
    if (!GetFileInformationByHandle(handle, &info)) {
        return keep_last_error();
    }
    *facts = (file_facts){
        .kind = info.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY ? ENTRY_FOLDER : ENTRY_FILE,
        .number = wide_number(info.nFileIndexHigh, info.nFileIndexLow),
        .size = wide_number(info.nFileSizeHigh, info.nFileSizeLow),
        .written =
            wide_number(info.ftLastWriteTime.dwHighDateTime, info.ftLastWriteTime.dwLowDateTime),
    };
    facts->volume = facts->number ? info.dwVolumeSerialNumber : 0; /* some shares number none */
    return true;
}

/* A file or a folder. */
static HANDLE open_any(const char *path, DWORD access)
{
    return handle_open(path, access, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS);
}

static HANDLE copy_of(int descriptor)
{
    HANDLE self = GetCurrentProcess();
    HANDLE copy = NULL;
    if (!DuplicateHandle(self, handle_of(descriptor), self, &copy, 0, FALSE,
                         DUPLICATE_SAME_ACCESS)) {
        errno = EBADF;
    }
    return copy;
}

/* Calls a function of the system that takes only a path. */
static bool call_on(BOOL(WINAPI *function)(LPCWSTR), const char *path)
{
    wchar_t *wide = wide_path(path);
    bool good = wide && (function(wide) || keep_last_error());
    free(wide);
    return good;
}

/* ---- By path ---- */

/* To open a named pipe is to use it up, and the console opens only in one direction. */
static bool is_device(const char *path, file_facts *facts)
{
    wchar_t *wide = wide_path(path);
    bool is_one = wide && wcsncmp(wide, L"\\\\.\\", 4) == 0 && wide[4] && wide[5] != L':';
    *facts = (file_facts){.kind = ENTRY_DEVICE};
    free(wide);
    return is_one;
}

bool file_look(const char *path, file_facts *facts)
{
    if (is_device(path, facts)) {
        return true;
    }
    HANDLE handle = open_any(path, FILE_READ_ATTRIBUTES);
    bool good = handle && look(handle, facts);
    if (handle) {
        CloseHandle(handle);
    }
    return good;
}

static bool may_open(const char *path, DWORD access)
{
    if (is_device(path, &(file_facts){0})) {
        return true;
    }
    HANDLE handle = open_any(path, access);
    return handle && CloseHandle(handle);
}

bool file_may_read(const char *path)
{
    return may_open(path, GENERIC_READ);
}

bool file_may_write(const char *path)
{
    return may_open(path, GENERIC_WRITE);
}

FILE *file_open(const char *path, file_mode mode)
{
    if (mode == TO_READ) {
        return handle_to_stream(handle_open(path, GENERIC_READ, OPEN_EXISTING, 0), "rb");
    }
    DWORD disposition = mode == TO_CREATE ? CREATE_NEW : CREATE_ALWAYS;
    disposition = is_device(path, &(file_facts){0}) ? OPEN_EXISTING : disposition;
    return handle_to_stream(handle_open(path, GENERIC_WRITE, disposition, 0), "wb");
}

bool file_remove(const char *path)
{
    return call_on(DeleteFileW, path);
}

static wchar_t *final_path(HANDLE handle)
{
    DWORD size = GetFinalPathNameByHandleW(handle, NULL, 0, 0) + 1;
    wchar_t *wide = calloc(size, sizeof *wide);
    if (wide && !GetFinalPathNameByHandleW(handle, wide, size, 0)) {
        free(wide);
        return NULL;
    }
    return wide;
}

/* Some drives cannot tell a file's final path; the full one is then the best that there is. */
char *file_real_path(const char *path)
{
    HANDLE handle = open_any(path, FILE_READ_ATTRIBUTES);
    if (!handle) {
        return NULL;
    }
    wchar_t *wide = final_path(handle);
    wide = wide ? wide : wide_path(path);
    bool has_prefix = wide && wcsncmp(wide, L"\\\\?\\", 4) == 0 && wide[4] && wide[5] == L':';
    char *real = wide ? utf8_from_wide(has_prefix ? wide + 4 : wide) : NULL;
    free(wide);
    CloseHandle(handle);
    return real;
}

static bool is_link(const char *path)
{
    WIN32_FIND_DATAW found;
    wchar_t *wide = wide_path(path);
    HANDLE search = wide ? FindFirstFileW(wide, &found) : INVALID_HANDLE_VALUE;
    free(wide);
    return search != INVALID_HANDLE_VALUE && FindClose(search) &&
           found.dwFileAttributes & FILE_ATTRIBUTE_REPARSE_POINT &&
           IsReparseTagNameSurrogate(found.dwReserved0);
}

/* The system follows links only to what exists; one that leads nowhere counts as a plain file. */
char *file_link_text(const char *path)
{
    return is_link(path) ? file_real_path(path) : NULL;
}

static BOOL WINAPI create_folder(LPCWSTR path)
{
    return CreateDirectoryW(path, NULL);
}

bool folder_create(const char *path)
{
    return call_on(create_folder, path);
}

static HANDLE begin_search(const char *folder, WIN32_FIND_DATAW *found)
{
    char *pattern = path_join(folder, "*", "");
    wchar_t *wide = pattern ? wide_path(pattern) : NULL;
    HANDLE search = wide ? FindFirstFileW(wide, found) : INVALID_HANDLE_VALUE;
    bool good = search != INVALID_HANDLE_VALUE || keep_last_error();
    free(wide);
    free(pattern);
    return good ? search : NULL;
}

bool folder_visit(const char *path, bool (*visit)(void *context, const char *name), void *context)
{
    WIN32_FIND_DATAW found;
    HANDLE search = begin_search(path, &found);
    if (!search) {
        return false;
    }
    bool good = true;
    do {
        char *name = utf8_from_wide(found.cFileName);
        good = name && (strcmp(name, ".") == 0 || strcmp(name, "..") == 0 || visit(context, name));
        free(name);
    } while (good && FindNextFileW(search, &found));
    good = good && (GetLastError() == ERROR_NO_MORE_FILES || keep_last_error());
    FindClose(search);
    return good;
}

/* ---- Streams ---- */

uint64_t file_tell(FILE *stream)
{
    return (uint64_t)_ftelli64(stream);
}

bool file_seek(FILE *stream, uint64_t position)
{
    return _fseeki64(stream, (int64_t)position, SEEK_SET) == 0;
}

bool file_sync(FILE *stream)
{
    HANDLE handle = handle_of(_fileno(stream));
    return fflush(stream) == 0 &&
           (GetFileType(handle) != FILE_TYPE_DISK || FlushFileBuffers(handle) || keep_last_error());
}

/* ---- Descriptors ---- */

int descriptor_open(const char *path)
{
    return handle_to_descriptor(
        strcmp(path, "-") == 0
            ? copy_of(STANDARD_INPUT)
            : handle_open(path, GENERIC_READ, OPEN_EXISTING, FILE_FLAG_SEQUENTIAL_SCAN));
}

int descriptor_copy(FILE *stream)
{
    return handle_to_descriptor(copy_of(_fileno(stream)));
}

FILE *descriptor_stream(int descriptor, bool to_read)
{
    return handle_to_stream(copy_of(descriptor), to_read ? "rb" : "wb");
}

void descriptor_close(int descriptor)
{
    int cause = errno;
    _close(descriptor);
    errno = cause;
}

bool descriptor_look(int descriptor, file_facts *facts)
{
    return look(handle_of(descriptor), facts);
}

static ptrdiff_t read_from(HANDLE handle, void *bytes, size_t size, OVERLAPPED *position)
{
    DWORD got = 0;
    bool good =
        ReadFile(handle, bytes, size < LARGEST_READ ? (DWORD)size : LARGEST_READ, &got, position) ||
        GetLastError() == ERROR_BROKEN_PIPE || GetLastError() == ERROR_HANDLE_EOF ||
        keep_last_error();
    return good ? (ptrdiff_t)got : -1;
}

ptrdiff_t descriptor_read(int descriptor, void *bytes, size_t size)
{
    return read_from(handle_of(descriptor), bytes, size, NULL);
}

ptrdiff_t descriptor_read_at(int descriptor, void *bytes, size_t size, uint64_t position)
{
    HANDLE handle = handle_of(descriptor);
    LARGE_INTEGER before = {0};
    OVERLAPPED at = {.Offset = (DWORD)position, .OffsetHigh = (DWORD)(position >> 32)};
    SetFilePointerEx(handle, before, &before, FILE_CURRENT);
    ptrdiff_t got = read_from(handle, bytes, size, &at);
    SetFilePointerEx(handle, before, NULL, FILE_BEGIN);
    return got;
}

/* A nameless pipe cannot be waited for, only looked into. */
bool descriptor_wait(int descriptor, int milliseconds)
{
    HANDLE handle = handle_of(descriptor);
    if (GetFileType(handle) != FILE_TYPE_PIPE) {
        return WaitForSingleObject(handle, (DWORD)milliseconds) != WAIT_TIMEOUT;
    }
    DWORD waiting = 0;
    for (; PeekNamedPipe(handle, NULL, 0, NULL, &waiting, NULL) && !waiting;
         milliseconds -= PIPE_POLL_MS) {
        if (milliseconds <= 0) {
            return false;
        }
        Sleep(PIPE_POLL_MS);
    }
    return true;
}
