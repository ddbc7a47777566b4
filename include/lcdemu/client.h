/* The lcdemu client: drives a live display from firmware, or writes a .bin trace.
 *
 * This header and client.c are all of it, to copy into a project. They are C99, allocate nothing,
 * and need no C library apart from lcdemu_client_connect(), for which MinGW needs -lws2_32.
 * docs/client.md shows their use.
 *
 * Calls are batched until the buffer is full or one of them needs an answer. After a failure every
 * call does nothing, so it is enough to look at lcdemu_client_error() now and then. */
#ifndef LCDEMU_CLIENT_H
#define LCDEMU_CLIENT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* To change one of these, define it for every file that includes this one. LCDEMU_CLIENT_POSIX as 0
 * leaves sockets and files out on Windows too. */
#ifndef LCDEMU_CLIENT_WINDOWS
#if defined(_WIN32) && !defined(LCDEMU_CLIENT_POSIX)
#define LCDEMU_CLIENT_WINDOWS 1
#else
#define LCDEMU_CLIENT_WINDOWS 0
#endif
#endif
#ifndef LCDEMU_CLIENT_POSIX
#if __STDC_HOSTED__ && (defined(__unix__) || defined(__APPLE__))
#define LCDEMU_CLIENT_POSIX 1
#else
#define LCDEMU_CLIENT_POSIX 0
#endif
#endif
#ifndef LCDEMU_CLIENT_BUFFER /* 32 to 16384 bytes */
#define LCDEMU_CLIENT_BUFFER (LCDEMU_CLIENT_POSIX || LCDEMU_CLIENT_WINDOWS ? 16384 : 96)
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef struct lcdemu_transport {
    void *context;
    /* Sends all of the bytes. Returns false on failure. */
    bool (*write)(void *context, const uint8_t *bytes, size_t size);
    /* Waits for 1 to `size` bytes and returns their number, or 0 on failure. NULL if nothing comes
     * back, as from a file; every answer is then 0. */
    size_t (*read)(void *context, uint8_t *bytes, size_t size);
} lcdemu_transport;

/* A clock that counts microseconds from any start. It may wrap round. */
typedef uint32_t lcdemu_microseconds(void);

/* Its members are private. It must not move while it is open. */
typedef struct lcdemu_client {
    lcdemu_transport transport;
    lcdemu_microseconds *clock;
    uint32_t last_call;
    int descriptor;
    bool failed, in_xfer;
    uint8_t width;
    size_t used, last_record;
    uint8_t buffer[LCDEMU_CLIENT_BUFFER];
} lcdemu_client;

/* ---- Opening and closing ---- */

/* `chip` and `bus` are as in `lcdemu list`; NULL leaves either to the server. Where answers can
 * come, this waits for the server's consent. */
bool lcdemu_client_open(lcdemu_client *client, const lcdemu_transport *transport, const char *chip,
                        const char *bus);

#if LCDEMU_CLIENT_POSIX || LCDEMU_CLIENT_WINDOWS
/* The same for "unix:PATH" (not on Windows), "tcp:[HOST:]PORT" or "file:PATH". NULL takes the
 * address from LCDEMU_ADDRESS, which `lcdemu run` sets. A server that is still starting gets two
 * seconds. */
bool lcdemu_client_connect(lcdemu_client *client, const char *address, const char *chip,
                           const char *bus);

/* The system's clock, for lcdemu_client_follow_clock(). */
uint32_t lcdemu_client_wall_clock(void);
#endif

/* Waits until all is played, and closes what lcdemu_client_connect() opened. Returns false if
 * anything has failed. */
bool lcdemu_client_close(lcdemu_client *client);

/* The first failure, in the server's words if it gave any; NULL if there was none. */
const char *lcdemu_client_error(const lcdemu_client *client);

/* Before any traffic: a built-in panel, or one setting like "osc=250kHz". */
void lcdemu_client_panel(lcdemu_client *client, const char *name);
void lcdemu_client_set(lcdemu_client *client, const char *setting);

/* ---- Transfers ---- */

/* One transfer with D/C low or high. `value` is what stands on the data lines, right-aligned. */
void lcdemu_client_command(lcdemu_client *client, uint32_t value);
void lcdemu_client_data(lcdemu_client *client, uint32_t value);

/* `count` data transfers, each big-endian in 1 byte on 8-bit and serial buses, 2 on 9 and 16 bits,
 * 3 on 18. If the bus was left to the server, each is 1 byte. */
void lcdemu_client_block(lcdemu_client *client, const void *values, size_t count);

/* Bytes of a raw transaction on i2c or spi-start, address or start byte first. It may come in
 * parts, with no other call between; `last` ends it. */
void lcdemu_client_xfer(lcdemu_client *client, const void *bytes, size_t size, bool last);

/* `count` reads in one transaction, with D/C high or low. */
bool lcdemu_client_read(lcdemu_client *client, uint32_t *values, size_t count);
bool lcdemu_client_read_status(lcdemu_client *client, uint32_t *values, size_t count);

/* The strobe or bit rate. 0, the default, is the fastest that the chip allows. */
void lcdemu_client_bus_clock(lcdemu_client *client, uint32_t hertz);

/* ---- Time ---- */

/* Lets emulated time pass, and returns at once. A millisecond or more also sends the batch. */
void lcdemu_client_delay(lcdemu_client *client, uint32_t microseconds);

/* Holds the reset pin low that long. */
void lcdemu_client_reset(lcdemu_client *client, uint32_t microseconds);

/* For code that really sleeps: from now on, the time between calls passes on the display too. NULL
 * ends this. */
void lcdemu_client_follow_clock(lcdemu_client *client, lcdemu_microseconds *clock);

/* Waits for the chip's frame pulse. Returns false if none will come. */
bool lcdemu_client_wait_frame(lcdemu_client *client);

/* ---- Pins ---- */

#define LCDEMU_CLIENT_RST UINT64_C(0x0001)
#define LCDEMU_CLIENT_CS UINT64_C(0x0002)
#define LCDEMU_CLIENT_DC UINT64_C(0x0004)
#define LCDEMU_CLIENT_WR UINT64_C(0x0008)
#define LCDEMU_CLIENT_RD UINT64_C(0x0010)
#define LCDEMU_CLIENT_E UINT64_C(0x0020)
#define LCDEMU_CLIENT_RW UINT64_C(0x0040)
#define LCDEMU_CLIENT_SCK UINT64_C(0x0080)
#define LCDEMU_CLIENT_SDA UINT64_C(0x0100)
#define LCDEMU_CLIENT_SDO UINT64_C(0x0200)
#define LCDEMU_CLIENT_VLD UINT64_C(0x0400)
#define LCDEMU_CLIENT_VSYNC UINT64_C(0x0800)
#define LCDEMU_CLIENT_HSYNC UINT64_C(0x1000)
#define LCDEMU_CLIENT_DOTCLK UINT64_C(0x2000)
#define LCDEMU_CLIENT_ENABLE UINT64_C(0x4000)
#define LCDEMU_CLIENT_TE UINT64_C(0x8000)
/* The levels of a bus; with ~0, its mask. */
#define LCDEMU_CLIENT_DATA(value) (((uint64_t)(value)&0x3ffff) << 16)
#define LCDEMU_CLIENT_PD(value) (((uint64_t)(value)&0x3ffff) << 34)

/* Lets `picoseconds` pass, then sets the pins in `mask` together. */
void lcdemu_client_pins(lcdemu_client *client, uint64_t picoseconds, uint64_t mask,
                        uint64_t levels);

typedef struct lcdemu_wires {
    uint64_t driven, levels; /* the pins that the chip drives, and how */
    uint64_t steady;         /* picoseconds for which TE stays as it is, with no more traffic */
} lcdemu_wires;

/* Looks at the pins, and gets the oldest look's answer. Up to 1,000 looks can share a round trip;
 * get all their answers before any other call that has one. */
void lcdemu_client_sense(lcdemu_client *client);
bool lcdemu_client_sensed(lcdemu_client *client, lcdemu_wires *wires);

/* ---- The pointer and the keys ---- */

#define LCDEMU_BUTTON_LEFT 1u
#define LCDEMU_BUTTON_RIGHT 2u
#define LCDEMU_BUTTON_MIDDLE 4u

#define LCDEMU_KEY_DIGIT(digit) (UINT64_C(1) << (digit))                   /* 0 to 9 */
#define LCDEMU_KEY_LETTER(letter) (UINT64_C(1) << (10 + ((letter) - 'a'))) /* 'a' to 'z' */
#define LCDEMU_KEY_UP (UINT64_C(1) << 36)
#define LCDEMU_KEY_DOWN (UINT64_C(1) << 37)
#define LCDEMU_KEY_LEFT (UINT64_C(1) << 38)
#define LCDEMU_KEY_RIGHT (UINT64_C(1) << 39)
#define LCDEMU_KEY_ENTER (UINT64_C(1) << 40)
#define LCDEMU_KEY_ESCAPE (UINT64_C(1) << 41)
#define LCDEMU_KEY_BACKSPACE (UINT64_C(1) << 42)
#define LCDEMU_KEY_TAB (UINT64_C(1) << 43)
#define LCDEMU_KEY_SPACE (UINT64_C(1) << 44)

typedef struct lcdemu_input {
    uint16_t x, y; /* where the pointer last was on the glass, in panel pixels */
    unsigned buttons;
    uint64_t keys;
} lcdemu_input;

/* Gets the buttons and keys that are held in the window, or were pressed since the last call. With
 * no window, all is 0. */
bool lcdemu_client_input(lcdemu_client *client, lcdemu_input *input);

/* ---- Pictures and batches ---- */

/* Names the picture at this point, for --frames and --golden, and sends the batch. */
void lcdemu_client_frame(lcdemu_client *client, const char *name);

/* For a simulator that stops its firmware at any instant: what is unfinished here is no fault. */
void lcdemu_client_cut(lcdemu_client *client);

/* Both send the batch. The second waits until it is played and recorded. */
bool lcdemu_client_flush(lcdemu_client *client);
bool lcdemu_client_sync(lcdemu_client *client);

#ifdef __cplusplus
}
#endif

#endif
