/* A serial port: raw bytes of 8 bits, no parity, no flow control. It never blocks. */
#ifndef LCDEMU_OS_SERIAL_H
#define LCDEMU_OS_SERIAL_H

#include <lcdemu/lcdemu.h>

typedef intptr_t serial_port;
enum { NO_SERIAL_PORT = -1 };

/* `device` is like "/dev/ttyUSB0" or "COM3". The message gives only the cause. */
serial_port serial_open(const char *device, unsigned baud, lcdemu_error *error);
void serial_close(serial_port port);

/* Each returns the bytes moved, which may be 0, or SERIAL_GONE. */
enum { SERIAL_GONE = -1 };
ptrdiff_t serial_receive(serial_port port, void *bytes, size_t size);
ptrdiff_t serial_send(serial_port port, const void *bytes, size_t size);

/* Sleeps until there is something to receive, or the time is up, or less. */
void serial_wait(serial_port port, int timeout_ms);

#endif
