#include "os/serial.h"

#include "base/text.h"
#include "os/windows/failure.h"

#include <windows.h>

enum { QUEUE_SIZE = 64 * 1024, LONGEST_WRITE_MS = 50 };

static bool configure(HANDLE port, unsigned baud, lcdemu_error *error)
{
    DCB line = {.DCBlength = sizeof line};
    if (!GetCommState(port, &line)) {
        return fail(error, "this is no serial port");
    }
    line = (DCB){.DCBlength = sizeof line,
                 .BaudRate = baud,
                 .fBinary = TRUE,
                 .fDtrControl = DTR_CONTROL_ENABLE,
                 .fRtsControl = RTS_CONTROL_ENABLE,
                 .ByteSize = 8,
                 .XonChar = line.XonChar,
                 .XoffChar = line.XoffChar};
    COMMTIMEOUTS at_once = {.ReadIntervalTimeout = MAXDWORD,
                            .WriteTotalTimeoutConstant = LONGEST_WRITE_MS};
    SetupComm(port, QUEUE_SIZE, QUEUE_SIZE);
    return (SetCommState(port, &line) && SetCommTimeouts(port, &at_once)) ||
           fail(error, "the port cannot run at %u baud; try a usual rate, like 115200", baud);
}

serial_port serial_open(const char *device, unsigned baud, lcdemu_error *error)
{
    char path[MAX_PATH] = ""; /* from COM10 on, a port has only the long name */
    text_append(path, sizeof path, "%s%s", device[0] == '\\' ? "" : "\\\\.\\", device);
    HANDLE port = CreateFileA(path, GENERIC_READ | GENERIC_WRITE, 0, NULL, OPEN_EXISTING, 0, NULL);
    if (port == INVALID_HANDLE_VALUE) {
        fail_with_code(error, GetLastError());
    } else if (!configure(port, baud, error)) {
        CloseHandle(port);
        return NO_SERIAL_PORT;
    }
    return (serial_port)port;
}

void serial_close(serial_port port)
{
    if (port != NO_SERIAL_PORT) {
        CloseHandle((HANDLE)port);
    }
}

ptrdiff_t serial_receive(serial_port port, void *bytes, size_t size)
{
    DWORD moved = 0;
    return ReadFile((HANDLE)port, bytes, (DWORD)size, &moved, NULL) ? (ptrdiff_t)moved
                                                                    : SERIAL_GONE;
}

ptrdiff_t serial_send(serial_port port, const void *bytes, size_t size)
{
    DWORD moved = 0;
    return WriteFile((HANDLE)port, bytes, (DWORD)size, &moved, NULL) ? (ptrdiff_t)moved
                                                                     : SERIAL_GONE;
}

void serial_wait(serial_port port, int timeout_ms)
{
    DWORD faults = 0;
    COMSTAT queues = {0};
    if (timeout_ms && ClearCommError((HANDLE)port, &faults, &queues) && !queues.cbInQue) {
        Sleep(1);
    }
}
