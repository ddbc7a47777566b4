/* Windows' errors in words. */
#ifndef LCDEMU_OS_WINDOWS_FAILURE_H
#define LCDEMU_OS_WINDOWS_FAILURE_H

#include <lcdemu/lcdemu.h>

/* Fails with the system's words for a code from GetLastError() or WSAGetLastError(). */
bool fail_with_code(lcdemu_error *error, unsigned long code);

#endif
