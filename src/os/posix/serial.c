#define _DEFAULT_SOURCE /* NOLINT(bugprone-reserved-identifier): for cfmakeraw() and CRTSCTS */
#include "os/serial.h"

#include "base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/select.h>
#include <termios.h>
#include <unistd.h>

/* B0 if the system has no such rate. Where a code is the rate itself, the driver decides. */
static speed_t speed_code(unsigned baud)
{
#if B9600 != 9600
    static const speed_t codes[][2] = {
        {300, B300},         {600, B600},         {1200, B1200},       {2400, B2400},
        {4800, B4800},       {9600, B9600},       {19200, B19200},     {38400, B38400},
        {57600, B57600},     {115200, B115200},   {230400, B230400},   {460800, B460800},
        {500000, B500000},   {576000, B576000},   {921600, B921600},   {1000000, B1000000},
        {1152000, B1152000}, {1500000, B1500000}, {2000000, B2000000}, {2500000, B2500000},
        {3000000, B3000000}, {3500000, B3500000}, {4000000, B4000000}};
    for (size_t i = 0; i < COUNT_OF(codes); i++) {
        if (codes[i][0] == baud) {
            return codes[i][1];
        }
    }
    return B0;
#else
    return baud;
#endif
}

static bool configure(int port, unsigned baud, lcdemu_error *error)
{
    struct termios line;
    if (tcgetattr(port, &line) != 0) {
        return fail(error, "this is no serial port");
    }
    cfmakeraw(&line);
    line.c_iflag &= ~(tcflag_t)IXOFF;
    line.c_cflag = (line.c_cflag & ~(tcflag_t)(CSTOPB | CRTSCTS)) | CLOCAL | CREAD;
    return (speed_code(baud) != B0 && cfsetspeed(&line, speed_code(baud)) == 0 &&
            tcsetattr(port, TCSANOW, &line) == 0) ||
           fail(error, "the port cannot run at %u baud; try a usual rate, like 115200", baud);
}

serial_port serial_open(const char *device, unsigned baud, lcdemu_error *error)
{
    int port = open(device, O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    if (port < 0) {
        fail(error, "%s", strerror(errno));
    } else if (!configure(port, baud, error)) {
        close(port);
        return NO_SERIAL_PORT;
    }
    return port;
}

void serial_close(serial_port port)
{
    if (port != NO_SERIAL_PORT) {
        close((int)port);
    }
}

static ptrdiff_t outcome(ssize_t moved)
{
    if (moved > 0) {
        return moved;
    }
    return moved < 0 && (errno == EAGAIN || errno == EINTR) ? 0 : SERIAL_GONE;
}

ptrdiff_t serial_receive(serial_port port, void *bytes, size_t size)
{
    return outcome(read((int)port, bytes, size));
}

ptrdiff_t serial_send(serial_port port, const void *bytes, size_t size)
{
    return outcome(write((int)port, bytes, size));
}

/* On macOS, poll() does not work on devices. */
void serial_wait(serial_port port, int timeout_ms)
{
    fd_set ports;
    FD_ZERO(&ports);
    if (port < FD_SETSIZE) {
        FD_SET((int)port, &ports);
    }
    struct timeval time = {timeout_ms / 1000, timeout_ms % 1000 * 1000};
    select(FD_SETSIZE, &ports, NULL, NULL, &time);
}
