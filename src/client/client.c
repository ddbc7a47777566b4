/* The lcdemu client; see client.h. It stands alone, so it spells the protocol out for itself. */
#if defined(_WIN32) && !defined(_CRT_SECURE_NO_WARNINGS)
#define _CRT_SECURE_NO_WARNINGS
#elif !defined(_POSIX_C_SOURCE) && !defined(_XOPEN_SOURCE) && !defined(__APPLE__)
#define _POSIX_C_SOURCE 200809L /* NOLINT(bugprone-reserved-identifier) */
#endif

/* A project may keep the header in its folder, or beside this file. */
#ifndef __has_include
#include "lcdemu/client.h"
#elif __has_include("lcdemu/client.h")
#include "lcdemu/client.h"
#else
#include "client.h"
#endif

#if LCDEMU_CLIENT_BUFFER < 32 || LCDEMU_CLIENT_BUFFER > 16384
#error "LCDEMU_CLIENT_BUFFER must be from 32 to 16384"
#endif

#define SIGNATURE "\x89LCD\r\n\x1a\x01"
#define PICOSECONDS(microseconds) ((uint64_t)(microseconds)*1000000)
#define NO_RECORD ((size_t)-1)

enum {
    CHIP = 0x01,
    BUS = 0x02,
    PANEL = 0x03,
    SET = 0x04,
    CLOCK = 0x05,
    RESET = 0x06,
    WAIT = 0x07,
    WAIT_FRAME = 0x08,
    PINS = 0x09,
    FRAME = 0x0a,
    SYNC = 0x0b,
    SENSE = 0x0c,
    ASK_INPUT = 0x0d,
    CUT = 0x0e,
    COMMAND = 0x10, /* these four plus the bytes in a value */
    DATA = 0x20,
    XFER = 0x30,
    XFER_PART = 0x40,
    READ_STATUS = 0x50,
    READ_DATA = 0x60,
    REPLY_OK = 0x80,
    REPLY_VALUE = 0x81,
    REPLY_PULSE = 0x82,
    REPLY_WIRES = 0x83,
    REPLY_INPUT = 0x84,
    REPLY_ERROR = 'e' /* a line of text, "error: ..." */
};

enum { LENGTH_GOES_ON = 0x80, GROWING_HEAD = 3, REPLY_HEAD = 2 };

/* ---- Failing: the buffer then holds the message ---- */

static void add_to_message(lcdemu_client *c, const char *text)
{
    while (*text && c->used + 1 < sizeof c->buffer) {
        c->buffer[c->used++] = (uint8_t)*text++;
    }
    c->buffer[c->used] = 0;
}

static bool give_up(lcdemu_client *c, const char *message)
{
    c->failed = true;
    c->used = 0;
    add_to_message(c, message);
    return false;
}

/* The buffer holds `size` bytes that are not the reply expected. */
static bool give_up_with_reply(lcdemu_client *c, size_t size, const char *otherwise)
{
    const size_t prefix = sizeof "error: " - 1;
    size_t part = size;
    while (part && c->buffer[0] == REPLY_ERROR && c->buffer[size - 1] != '\n' &&
           size + 1 < sizeof c->buffer) {
        part = c->transport.read(c->transport.context, c->buffer + size, 1);
        size += part;
    }
    if (size <= prefix || c->buffer[0] != REPLY_ERROR) {
        return give_up(c, otherwise);
    }
    c->buffer[size - (c->buffer[size - 1] == '\n')] = 0;
    return give_up(c, (const char *)c->buffer + prefix);
}

const char *lcdemu_client_error(const lcdemu_client *client)
{
    return client->failed ? (const char *)client->buffer : NULL;
}

/* ---- Sending ---- */

/* Time spent in the transport is not the firmware's. */
static void restart_clock(lcdemu_client *c)
{
    c->last_call = c->clock ? c->clock() : 0;
}

static size_t read_last_words(lcdemu_client *c);

static void transmit(lcdemu_client *c, const uint8_t *bytes, size_t size)
{
    if (!c->failed && size && !c->transport.write(c->transport.context, bytes, size)) {
        give_up_with_reply(c, read_last_words(c), "cannot write to the display or its file");
    }
    restart_clock(c);
}

static void send_batch(lcdemu_client *c)
{
    size_t size = c->used;
    c->used = 0;
    c->last_record = NO_RECORD;
    transmit(c, c->buffer, size);
}

static bool make_room(lcdemu_client *c, size_t size)
{
    if (size > sizeof c->buffer - c->used) {
        send_batch(c);
    }
    return !c->failed;
}

static void put_bytes(lcdemu_client *c, const void *from, size_t size)
{
    const uint8_t *bytes = (const uint8_t *)from;
    if (make_room(c, size) && size <= sizeof c->buffer) {
        uint8_t *to = c->buffer + c->used;
        for (size_t i = 0; i < size; i++) {
            to[i] = bytes[i];
        }
        c->used += size;
    } else {
        transmit(c, bytes, size);
    }
}

static void put_head(lcdemu_client *c, unsigned type, size_t length)
{
    uint8_t head[2 + sizeof length * 8 / 7];
    size_t size = 0;
    head[size++] = (uint8_t)type;
    for (; length >= LENGTH_GOES_ON; length >>= 7) {
        head[size++] = (uint8_t)(length | LENGTH_GOES_ON);
    }
    head[size++] = (uint8_t)length;
    put_bytes(c, head, size);
    c->last_record = NO_RECORD;
}

static unsigned bytes_for(uint64_t number, unsigned least)
{
    while (least < sizeof number && number >> 8 * least) {
        least++;
    }
    return least;
}

static void store_number(uint8_t *to, uint64_t number, unsigned size)
{
    for (; size-- > 0; number >>= 8) {
        to[size] = (uint8_t)number;
    }
}

static void put_number(lcdemu_client *c, uint64_t number, unsigned size)
{
    if (make_room(c, size)) {
        store_number(c->buffer + c->used, number, size);
        c->used += size;
    }
}

static void put_number_record(lcdemu_client *c, unsigned type, uint64_t number)
{
    put_head(c, type, bytes_for(number, 1));
    put_number(c, number, bytes_for(number, 1));
}

static void put_text_record(lcdemu_client *c, unsigned type, const char *text)
{
    size_t length = 0;
    if (text) {
        while (text[length]) {
            length++;
        }
        put_head(c, type, length);
        put_bytes(c, text, length);
    }
}

/* Every call that is traffic starts here. */
static void catch_up(lcdemu_client *c)
{
    uint32_t elapsed = c->clock && !c->in_xfer ? c->clock() - c->last_call : 0;
    if (elapsed) {
        c->last_call += elapsed;
        put_number_record(c, WAIT, PICOSECONDS(elapsed));
    }
}

/* Values of one kind share a record, whose length has two bytes so that it can grow in place. One
 * that is too wide for the bus is sent as it is, for the server to refuse. */
static void put_value(lcdemu_client *c, unsigned group, uint32_t value)
{
    unsigned width = bytes_for(value, c->width);
    catch_up(c);
    if (width > 3 && !c->failed) {
        give_up(c, "a value is wider than any bus");
    }
    if (!make_room(c, GROWING_HEAD + width)) {
        return;
    }
    if (c->last_record == NO_RECORD || c->buffer[c->last_record] != (group | width)) {
        c->last_record = c->used;
        c->buffer[c->used] = (uint8_t)(group | width);
        c->used += GROWING_HEAD;
    }
    put_number(c, value, width);
    size_t length = c->used - c->last_record - GROWING_HEAD;
    c->buffer[c->last_record + 1] = (uint8_t)(length | LENGTH_GOES_ON);
    c->buffer[c->last_record + 2] = (uint8_t)(length >> 7);
}

/* ---- Receiving ---- */

/* Sends the batch, then reads one reply to the buffer. */
static bool receive(lcdemu_client *c, unsigned type, size_t length)
{
    send_batch(c);
    if (c->failed) {
        return false;
    }
    for (size_t size = 0; size < REPLY_HEAD + length;) {
        size_t part = 1;
        if (c->transport.read) {
            part = c->transport.read(c->transport.context, c->buffer + size,
                                     REPLY_HEAD + length - size);
        } else {
            c->buffer[size] = (uint8_t)(size ? 0 : type);
        }
        if (!part) {
            return give_up(c, "the display closed the connection");
        }
        size += part;
        if (c->buffer[0] != type) {
            bool is_old = type == REPLY_INPUT && c->buffer[0] == REPLY_OK;
            return give_up_with_reply(c, size,
                                      is_old ? "this lcdemu is too old to give input"
                                             : "the answer is not from an lcdemu display");
        }
    }
    restart_clock(c);
    return true;
}

/* From the last reply; 0 if that failed. */
static uint64_t reply_number(const lcdemu_client *c, size_t offset, size_t size)
{
    uint64_t number = 0;
    for (size_t i = 0; i < size && !c->failed; i++) {
        number = number << 8 | c->buffer[REPLY_HEAD + offset + i];
    }
    return number;
}

static bool read_values(lcdemu_client *c, unsigned type, uint32_t *values, size_t count)
{
    if (count) {
        catch_up(c);
        put_number_record(c, type, count);
    }
    for (size_t i = 0; i < count; i++) {
        receive(c, REPLY_VALUE, 3);
        values[i] = (uint32_t)reply_number(c, 0, 3);
    }
    return !c->failed;
}

/* ---- The calls ---- */

/* A parallel bus has its width at the end of its name. */
static uint8_t width_of(const char *bus)
{
    unsigned bits = 0;
    for (; bus && *bus; bus++) {
        bits = *bus >= '0' && *bus <= '9' ? bits * 10 + (unsigned)(*bus - '0') : 0;
    }
    return bits > 16 ? 3 : bits > 8 ? 2 : 1;
}

static void clear(lcdemu_client *c)
{
    c->clock = NULL;
    c->descriptor = -1;
    c->failed = c->in_xfer = false;
    c->width = 1;
    c->used = 0;
    c->last_record = NO_RECORD;
}

static bool greet(lcdemu_client *c, const char *chip, const char *bus)
{
    c->width = width_of(bus);
    put_bytes(c, SIGNATURE, sizeof SIGNATURE - 1);
    put_text_record(c, CHIP, chip);
    put_text_record(c, BUS, bus);
    return lcdemu_client_sync(c);
}

bool lcdemu_client_open(lcdemu_client *client, const lcdemu_transport *transport, const char *chip,
                        const char *bus)
{
    clear(client);
    client->transport = *transport;
    return greet(client, chip, bus);
}

void lcdemu_client_panel(lcdemu_client *client, const char *name)
{
    put_text_record(client, PANEL, name);
}

void lcdemu_client_set(lcdemu_client *client, const char *setting)
{
    put_text_record(client, SET, setting);
}

void lcdemu_client_command(lcdemu_client *client, uint32_t value)
{
    put_value(client, COMMAND, value);
}

void lcdemu_client_data(lcdemu_client *client, uint32_t value)
{
    put_value(client, DATA, value);
}

void lcdemu_client_block(lcdemu_client *client, const void *values, size_t count)
{
    catch_up(client);
    put_head(client, DATA | client->width, count * client->width);
    put_bytes(client, values, count * client->width);
}

void lcdemu_client_xfer(lcdemu_client *client, const void *bytes, size_t size, bool last)
{
    catch_up(client);
    client->in_xfer = !last;
    put_head(client, (last ? XFER : XFER_PART) | 1, size);
    put_bytes(client, bytes, size);
}

bool lcdemu_client_read(lcdemu_client *client, uint32_t *values, size_t count)
{
    return read_values(client, READ_DATA, values, count);
}

bool lcdemu_client_read_status(lcdemu_client *client, uint32_t *values, size_t count)
{
    return read_values(client, READ_STATUS, values, count);
}

void lcdemu_client_bus_clock(lcdemu_client *client, uint32_t hertz)
{
    put_number_record(client, CLOCK, hertz);
}

void lcdemu_client_delay(lcdemu_client *client, uint32_t microseconds)
{
    catch_up(client);
    put_number_record(client, WAIT, PICOSECONDS(microseconds));
    if (microseconds >= 1000) {
        send_batch(client);
    }
}

void lcdemu_client_reset(lcdemu_client *client, uint32_t microseconds)
{
    catch_up(client);
    put_number_record(client, RESET, PICOSECONDS(microseconds));
}

void lcdemu_client_follow_clock(lcdemu_client *client, lcdemu_microseconds *clock)
{
    client->clock = clock;
    restart_clock(client);
}

bool lcdemu_client_wait_frame(lcdemu_client *client)
{
    catch_up(client);
    put_head(client, WAIT_FRAME, 0);
    return receive(client, REPLY_PULSE, 1) && reply_number(client, 0, 1);
}

void lcdemu_client_pins(lcdemu_client *client, uint64_t picoseconds, uint64_t mask, uint64_t levels)
{
    unsigned each = bytes_for(picoseconds | mask, 1);
    catch_up(client);
    if (make_room(client,
                  2 + 3 * each)) { /* in one go: firmware makes millions of edges a second */
        uint8_t *to = client->buffer + client->used;
        to[0] = PINS;
        to[1] = (uint8_t)(3 * each);
        store_number(to + 2, picoseconds, each);
        store_number(to + 2 + each, mask, each);
        store_number(to + 2 + 2 * each, levels & mask, each);
        client->used += 2 + 3 * each;
        client->last_record = NO_RECORD;
    }
}

void lcdemu_client_sense(lcdemu_client *client)
{
    catch_up(client);
    put_head(client, SENSE, 0);
}

bool lcdemu_client_sensed(lcdemu_client *client, lcdemu_wires *wires)
{
    bool good = receive(client, REPLY_WIRES, 24);
    wires->steady = reply_number(client, 0, 8);
    wires->driven = reply_number(client, 8, 8);
    wires->levels = reply_number(client, 16, 8);
    return good;
}

/* A server from before this record skips it, and then answers only the sync. */
bool lcdemu_client_input(lcdemu_client *client, lcdemu_input *input)
{
    catch_up(client);
    if (client->transport.read) {
        put_head(client, ASK_INPUT, 0);
        put_head(client, SYNC, 0);
    }
    receive(client, REPLY_INPUT, 20);
    input->x = (uint16_t)reply_number(client, 0, 4);
    input->y = (uint16_t)reply_number(client, 4, 4);
    input->buttons = (unsigned)reply_number(client, 8, 4);
    input->keys = reply_number(client, 12, 8);
    return receive(client, REPLY_OK, 0);
}

void lcdemu_client_frame(lcdemu_client *client, const char *name)
{
    catch_up(client);
    put_text_record(client, FRAME, name);
    send_batch(client);
}

void lcdemu_client_cut(lcdemu_client *client)
{
    catch_up(client);
    put_head(client, CUT, 0);
}

bool lcdemu_client_flush(lcdemu_client *client)
{
    catch_up(client);
    send_batch(client);
    return !client->failed;
}

bool lcdemu_client_sync(lcdemu_client *client)
{
    catch_up(client);
    if (client->transport.read) {
        put_head(client, SYNC, 0);
    }
    return receive(client, REPLY_OK, 0);
}

#if !LCDEMU_CLIENT_POSIX && !LCDEMU_CLIENT_WINDOWS

static size_t read_last_words(lcdemu_client *c)
{
    (void)c;
    return 0;
}

bool lcdemu_client_close(lcdemu_client *client)
{
    return lcdemu_client_sync(client);
}

#else /* ---- Sockets and files ---- */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Each system gives the same few functions. Those that open return a descriptor, and those that
 * fail return -1 with the cause in errno. */
#if LCDEMU_CLIENT_WINDOWS

#include <io.h>
#include <sys/stat.h>
#include <winsock2.h>
#include <ws2tcpip.h>

#ifdef _MSC_VER
#pragma comment(lib, "ws2_32")
#endif

#define ADDRESSES "tcp:[HOST:]PORT or file:PATH"
#define HAS_UNIX_SOCKETS 0

enum { MOST_AT_ONCE = 1 << 30, LONGEST_PATH = 4096 };

/* A path is UTF-8 if it can be, else in the program's code page. */
static int open_file(const char *path)
{
    const int flags = _O_WRONLY | _O_CREAT | _O_TRUNC | _O_BINARY | _O_NOINHERIT;
    wchar_t wide[LONGEST_PATH];
    return MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, path, -1, wide, LONGEST_PATH)
               ? _wopen(wide, flags, _S_IREAD | _S_IWRITE)
               : _open(path, flags, _S_IREAD | _S_IWRITE);
}

static void start_sockets(void)
{
    WSADATA winsock;
    WSAStartup(MAKEWORD(2, 2), &winsock);
}

/* A handle has 32 bits that count, so it fits an int. */
static int open_socket(const struct sockaddr *where, size_t size)
{
    SOCKET s = socket(where->sa_family, SOCK_STREAM, 0);
    if (s == INVALID_SOCKET || connect(s, where, (int)size) != 0) {
        int cause = WSAGetLastError() == WSAECONNREFUSED ? ECONNREFUSED : EHOSTUNREACH;
        closesocket(s);
        errno = cause;
        return -1;
    }
    const int on = 1;
    setsockopt(s, IPPROTO_TCP, TCP_NODELAY, (const char *)&on, sizeof on);
    SetHandleInformation((HANDLE)s, HANDLE_FLAG_INHERIT, 0);
    return (int)s;
}

static int open_unix(const char *path)
{
    (void)path;
    return -1;
}

static ptrdiff_t write_some(int descriptor, bool is_socket, const uint8_t *bytes, size_t size)
{
    int part = size < MOST_AT_ONCE ? (int)size : (int)MOST_AT_ONCE;
    errno = 0;
    return is_socket ? send((SOCKET)descriptor, (const char *)bytes, part, 0)
                     : _write(descriptor, bytes, (unsigned)part);
}

static ptrdiff_t read_some(int descriptor, uint8_t *bytes, size_t size)
{
    errno = 0;
    return recv((SOCKET)descriptor, (char *)bytes, (int)size, 0);
}

static int close_descriptor(int descriptor, bool is_socket)
{
    return is_socket ? closesocket((SOCKET)descriptor) : _close(descriptor);
}

static void pause_briefly(void)
{
    Sleep(20);
}

uint32_t lcdemu_client_wall_clock(void)
{
    LARGE_INTEGER ticks;
    LARGE_INTEGER hertz;
    QueryPerformanceCounter(&ticks);
    QueryPerformanceFrequency(&hertz);
    return (uint32_t)(ticks.QuadPart / hertz.QuadPart * 1000000 +
                      ticks.QuadPart % hertz.QuadPart * 1000000 / hertz.QuadPart);
}

#else

#include <netdb.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <time.h>
#include <unistd.h>

#ifndef MSG_NOSIGNAL /* such a system has SO_NOSIGPIPE */
#define MSG_NOSIGNAL 0
#endif

#define ADDRESSES "unix:PATH, tcp:[HOST:]PORT or file:PATH"
#define HAS_UNIX_SOCKETS 1

static int keep_from_children(int descriptor)
{
    if (descriptor >= 0) {
        fcntl(descriptor, F_SETFD, FD_CLOEXEC);
    }
    return descriptor;
}

static int open_file(const char *path)
{
    return keep_from_children(open(path, O_WRONLY | O_CREAT | O_TRUNC, 0666));
}

static void start_sockets(void)
{
}

static int open_socket(const struct sockaddr *where, size_t size)
{
    const int on = 1;
    int s = keep_from_children(socket(where->sa_family, SOCK_STREAM, 0));
    if (s < 0) {
        return -1;
    }
    if (connect(s, where, (socklen_t)size) != 0) {
        int cause = errno;
        close(s);
        errno = cause;
        return -1;
    }
    setsockopt(s, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
#ifdef SO_NOSIGPIPE
    setsockopt(s, SOL_SOCKET, SO_NOSIGPIPE, &on, sizeof on);
#endif
    return s;
}

static int open_unix(const char *path)
{
    struct sockaddr_un where;
    memset(&where, 0, sizeof where);
    where.sun_family = AF_UNIX;
    if (snprintf(where.sun_path, sizeof where.sun_path, "%s", path) >= (int)sizeof where.sun_path) {
        errno = ENAMETOOLONG;
        return -1;
    }
    return open_socket((const struct sockaddr *)&where, sizeof where);
}

static ptrdiff_t write_some(int descriptor, bool is_socket, const uint8_t *bytes, size_t size)
{
    return is_socket ? send(descriptor, bytes, size, MSG_NOSIGNAL) : write(descriptor, bytes, size);
}

static ptrdiff_t read_some(int descriptor, uint8_t *bytes, size_t size)
{
    return recv(descriptor, bytes, size, 0);
}

static int close_descriptor(int descriptor, bool is_socket)
{
    (void)is_socket;
    return close(descriptor);
}

static void pause_briefly(void)
{
    const struct timespec pause = {0, 20000000};
    nanosleep(&pause, NULL);
}

uint32_t lcdemu_client_wall_clock(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint32_t)now.tv_sec * 1000000 + (uint32_t)(now.tv_nsec / 1000);
}

#endif /* ---- The same on both ---- */

#define MICROSECONDS_TO_CONNECT 2000000u

static bool write_descriptor(void *context, const uint8_t *bytes, size_t size)
{
    const lcdemu_client *c = (const lcdemu_client *)context;
    while (size) {
        ptrdiff_t part = write_some(c->descriptor, c->transport.read != NULL, bytes, size);
        if (part > 0) {
            bytes += part;
            size -= (size_t)part;
        } else if (errno != EINTR) {
            return false;
        }
    }
    return true;
}

static size_t read_socket(void *context, uint8_t *bytes, size_t size)
{
    ptrdiff_t part = 0;
    do {
        part = read_some(((const lcdemu_client *)context)->descriptor, bytes, size);
    } while (part < 0 && errno == EINTR);
    return part < 0 ? 0 : (size_t)part;
}

/* A server that closed its socket may have said why. Another transport might wait for ever. */
static size_t read_last_words(lcdemu_client *c)
{
    return c->transport.read == read_socket ? read_socket(c, c->buffer, 1) : 0;
}

static int open_tcp(const char *text)
{
    char host[256] = "127.0.0.1";
    const char *port = strrchr(text, ':') ? strrchr(text, ':') + 1 : text;
    if (port > text + 1) {
        int bracket = text[0] == '[';
        snprintf(host, sizeof host, "%.*s", (int)(port - text) - 1 - 2 * bracket, text + bracket);
    }
    struct addrinfo hints;
    struct addrinfo *list = NULL;
    memset(&hints, 0, sizeof hints);
    hints.ai_socktype = SOCK_STREAM;
    long number = strtol(port, NULL, 10);
    start_sockets();
    if (number < 1 || number > 65535 || getaddrinfo(host, port, &hints, &list) != 0) {
        errno = EINVAL;
        return -1;
    }
    int s = -1;
    for (const struct addrinfo *a = list; a && s < 0; a = a->ai_next) {
        s = open_socket(a->ai_addr, a->ai_addrlen);
    }
    int cause = errno;
    freeaddrinfo(list);
    errno = cause;
    return s;
}

static const char *after(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0 ? text + strlen(prefix) : NULL;
}

static int open_server(const char *path, const char *host_and_port)
{
    for (uint32_t began = lcdemu_client_wall_clock();; pause_briefly()) {
        bool is_last_try = lcdemu_client_wall_clock() - began > MICROSECONDS_TO_CONNECT;
        int s = path ? open_unix(path) : open_tcp(host_and_port);
        if (s >= 0 || is_last_try || (errno != ENOENT && errno != ECONNREFUSED)) {
            return s;
        }
    }
}

static bool give_up_on(lcdemu_client *c, const char *address, const char *cause)
{
    give_up(c, address);
    add_to_message(c, ": ");
    add_to_message(c, cause);
    return false;
}

/* Windows' C library has no words for the errors of sockets. */
static const char *cause_on_tcp(void)
{
    switch (errno) {
    case EINVAL:
        return "no such host or port";
    case ECONNREFUSED:
        return "Connection refused";
    case EHOSTUNREACH:
        return "No route to host";
    default:
        return strerror(errno);
    }
}

static bool open_address(lcdemu_client *c, const char *address)
{
    const char *file = after(address, "file:");
    const char *path = HAS_UNIX_SOCKETS ? after(address, "unix:") : NULL;
    const char *tcp = after(address, "tcp:");
    if (!file && !path && !tcp) {
        return give_up_on(c, address, "an address is " ADDRESSES);
    }
    c->transport.read = file ? NULL : read_socket;
    c->descriptor = file ? open_file(file) : open_server(path, tcp);
    return c->descriptor >= 0 || give_up_on(c, address, tcp ? cause_on_tcp() : strerror(errno));
}

bool lcdemu_client_connect(lcdemu_client *client, const char *address, const char *chip,
                           const char *bus)
{
    clear(client);
    client->transport.context = client;
    client->transport.write = write_descriptor;
    client->transport.read = NULL;
    address = address ? address : getenv("LCDEMU_ADDRESS");
    if (!address) {
        return give_up(client, "LCDEMU_ADDRESS is not set; start the program with 'lcdemu run'");
    }
    return open_address(client, address) &&
           (greet(client, chip, bus) || lcdemu_client_close(client));
}

bool lcdemu_client_close(lcdemu_client *client)
{
    lcdemu_client_sync(client);
    if (client->descriptor >= 0 &&
        close_descriptor(client->descriptor, client->transport.read != NULL) != 0 &&
        !client->failed) {
        give_up(client, strerror(errno));
    }
    client->descriptor = -1;
    return !client->failed;
}

#endif
