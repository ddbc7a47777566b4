#include "os/windows/handle.h"

#include "os/windows/wide.h"

#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <stdlib.h>

enum { LONGEST_PLAIN_PATH = MAX_PATH - 12 }; /* for a folder */

static int errno_for(DWORD code)
{
    switch (code) {
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND:
    case ERROR_INVALID_DRIVE:
    case ERROR_BAD_NETPATH:
        return ENOENT;
    case ERROR_FILE_EXISTS:
    case ERROR_ALREADY_EXISTS:
        return EEXIST;
    case ERROR_ACCESS_DENIED:
    case ERROR_WRITE_PROTECT:
        return EACCES;
    case ERROR_SHARING_VIOLATION:
    case ERROR_LOCK_VIOLATION:
        return EBUSY;
    case ERROR_DISK_FULL:
    case ERROR_HANDLE_DISK_FULL:
        return ENOSPC;
    case ERROR_DIRECTORY:
        return ENOTDIR;
    case ERROR_INVALID_NAME:
        return EINVAL;
    case ERROR_FILENAME_EXCED_RANGE:
        return ENAMETOOLONG;
    default:
        return EIO;
    }
}

bool keep_last_error(void)
{
    errno = errno_for(GetLastError());
    return false;
}

/* "C:\a" becomes "\\?\C:\a", and "\\host\a" becomes "\\?\UNC\host\a". `full` has room for that. */
static void lift_length_limit(wchar_t *full)
{
    bool is_shared = full[0] == L'\\';
    const wchar_t *prefix = is_shared ? L"\\\\?\\UNC" : L"\\\\?\\";
    if (wcslen(full) >= LONGEST_PLAIN_PATH && !(is_shared && wcschr(L"?.", full[2]))) {
        wmemmove(full + wcslen(prefix), full + is_shared, wcslen(full + is_shared) + 1);
        wmemcpy(full, prefix, wcslen(prefix));
    }
}

wchar_t *wide_path(const char *path)
{
    wchar_t *wide = wide_from_utf8(path);
    DWORD size = wide ? GetFullPathNameW(wide, 0, NULL, NULL) : 0;
    wchar_t *full = size ? calloc(size + sizeof "\\\\?\\UNC", sizeof *full) : NULL;
    if (full) {
        GetFullPathNameW(wide, size, full, NULL);
        lift_length_limit(full);
    } else {
        keep_last_error();
    }
    free(wide);
    return full;
}

HANDLE handle_open(const char *path, DWORD access, DWORD disposition, DWORD flags)
{
    wchar_t *wide = wide_path(path);
    if (!wide) {
        return NULL;
    }
    DWORD sharing = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;
    HANDLE handle = CreateFileW(wide, access, sharing, NULL, disposition, flags, NULL);
    bool good = handle != INVALID_HANDLE_VALUE || keep_last_error();
    free(wide);
    return good ? handle : NULL;
}

int handle_to_descriptor(HANDLE handle)
{
    int descriptor = handle ? _open_osfhandle((intptr_t)handle, _O_BINARY | _O_NOINHERIT) : -1;
    if (handle && descriptor < 0) {
        CloseHandle(handle);
    }
    return descriptor;
}

FILE *handle_to_stream(HANDLE handle, const char *mode)
{
    int descriptor = handle_to_descriptor(handle);
    FILE *stream = descriptor < 0 ? NULL : _fdopen(descriptor, mode);
    if (!stream && descriptor >= 0) {
        _close(descriptor);
    }
    return stream;
}

HANDLE handle_of(int descriptor)
{
    return (HANDLE)_get_osfhandle(descriptor);
}
