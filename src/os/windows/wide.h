/* Windows speaks UTF-16, and the program UTF-8. Each gives a string to free, or NULL. */
#ifndef LCDEMU_OS_WINDOWS_WIDE_H
#define LCDEMU_OS_WINDOWS_WIDE_H

#include <wchar.h>

wchar_t *wide_from_utf8(const char *text);
char *utf8_from_wide(const wchar_t *text);

#endif
