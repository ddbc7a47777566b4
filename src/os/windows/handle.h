/* What the files of this folder share about handles. A function that fails sets errno. */
#ifndef LCDEMU_OS_WINDOWS_HANDLE_H
#define LCDEMU_OS_WINDOWS_HANDLE_H

#include <stdbool.h>
#include <stdio.h>
#include <windows.h>

/* Sets errno from GetLastError(), and returns false. */
bool keep_last_error(void);

/* The path in full, in the form that may be longer than MAX_PATH where it is. To free. */
wchar_t *wide_path(const char *path);

/* Others may still read, write, rename and remove the file, as elsewhere. NULL on failure. */
HANDLE handle_open(const char *path, DWORD access, DWORD disposition, DWORD flags);

/* These two take the handle over, also when they fail. They take NULL too. */
int handle_to_descriptor(HANDLE handle);
FILE *handle_to_stream(HANDLE handle, const char *mode);

HANDLE handle_of(int descriptor);

#endif
