/* A board on a serial port. Each start of its firmware is a client. */
#include "serve/door.h"

#include "base/text.h"
#include "os/clock.h"
#include "os/serial.h"
#include "serve/sieve.h"

#include <stdlib.h>
#include <string.h>

#define REOPEN_EVERY (50 * WALL_MS)

enum { USUAL_BAUD = 115200, MOST_BAUD_DIGITS = 8 };

typedef struct serial_door {
    door door;
    char *device;
    unsigned baud;
    serial_port port; /* none while the device is gone, as one on USB is during a reset */
    wall_time next_try;
    bool once, locked;
    sieve sieve;
} serial_door;

static void lose_port(serial_door *d)
{
    serial_close(d->port);
    d->port = NO_SERIAL_PORT;
    d->sieve.ended = true;
    if (!d->once) {
        d->sieve.remark(d->sieve.context, "lcdemu: note: the serial port is gone; waiting for it");
    }
}

/* A serial line has no back-pressure, so it is read whether the server is hungry or not. */
static void fill_sieve(serial_door *d)
{
    for (ptrdiff_t got = 1; got > 0 && d->port != NO_SERIAL_PORT && !d->locked;) {
        size_t room = 0;
        uint8_t *to = sieve_room(&d->sieve, &room);
        got = room ? serial_receive(d->port, to, room) : 0;
        if (got == SERIAL_GONE) {
            lose_port(d);
        } else {
            sieve_add(&d->sieve, (size_t)got);
        }
    }
}

static void wait_for_port(door *self, bool to_receive, bool to_send, int timeout_ms)
{
    serial_door *d = (serial_door *)self;
    if (to_receive && sieve_look(&d->sieve) != SIEVE_HUNGRY) {
        timeout_ms = 0;
    } else if (to_send && timeout_ms) {
        timeout_ms = 1;
    }
    if (d->port == NO_SERIAL_PORT || d->locked || d->sieve.end == SIEVE_SIZE) {
        wall_sleep(timeout_ms * WALL_MS);
    } else {
        serial_wait(d->port, timeout_ms);
    }
    fill_sieve(d);
}

static door_news admit(door *self)
{
    serial_door *d = (serial_door *)self;
    if (sieve_look(&d->sieve) == SIEVE_TRAFFIC) {
        return DOOR_CLIENT;
    }
    if (d->locked || (d->once && d->port == NO_SERIAL_PORT)) {
        return DOOR_SHUT;
    }
    if (d->port == NO_SERIAL_PORT && wall_now() >= d->next_try) {
        d->port = serial_open(d->device, d->baud, NULL);
        d->sieve.ended = d->port == NO_SERIAL_PORT;
        d->next_try = wall_now() + REOPEN_EVERY;
    }
    return DOOR_NOBODY;
}

static ptrdiff_t receive_bytes(door *self, void *bytes, size_t size)
{
    sieve *s = &((serial_door *)self)->sieve;
    size_t done = 0;
    while (done < size && sieve_look(s) == SIEVE_TRAFFIC) {
        done += sieve_take(s, (uint8_t *)bytes + done, size - done);
    }
    if (done || sieve_look(s) == SIEVE_HUNGRY) {
        return (ptrdiff_t)done;
    }
    return sieve_look(s) == SIEVE_CUT ? DOOR_LOST : DOOR_CLOSED;
}

static ptrdiff_t send_bytes(door *self, const void *bytes, size_t size)
{
    serial_door *d = (serial_door *)self;
    bool is_there = d->port != NO_SERIAL_PORT && !sieve_sees_restart(&d->sieve);
    ptrdiff_t sent = is_there ? serial_send(d->port, bytes, size) : SERIAL_GONE;
    return sent == SERIAL_GONE ? DOOR_CLOSED : sent;
}

static void dismiss(door *self)
{
    sieve_leave_trace(&((serial_door *)self)->sieve);
}

static void lock(door *self)
{
    serial_door *d = (serial_door *)self;
    fill_sieve(d);
    d->locked = true;
}

static void close_door(door *self)
{
    serial_door *d = (serial_door *)self;
    serial_close(d->port);
    sieve_free(&d->sieve);
    free(d->device);
    free(d);
}

/* Cuts ":BAUD" off. A device's name may hold colons too. */
static unsigned take_baud(char *device)
{
    char *colon = strrchr(device, ':');
    size_t digits = colon ? strspn(colon + 1, "0123456789") : 0;
    if (!digits || digits > MOST_BAUD_DIGITS || colon[1 + digits]) {
        return USUAL_BAUD;
    }
    *colon = '\0';
    return (unsigned)strtoul(colon + 1, NULL, 10);
}

door *serial_door_open(const door_options *options, lcdemu_error *error)
{
    serial_door *d = calloc(1, sizeof *d);
    if (!d || !(d->device = text_copy(options->address + strlen("serial:")))) {
        free(d);
        fail(error, "out of memory");
        return NULL;
    }
    d->door = (door){.address = options->address,
                     .loss = "the board stopped in the middle of a record, which is not played",
                     .wait = wait_for_port,
                     .admit = admit,
                     .receive = receive_bytes,
                     .send = send_bytes,
                     .dismiss = dismiss,
                     .lock = lock,
                     .close = close_door};
    d->once = options->once;
    d->sieve.context = options->context;
    d->sieve.remark = options->remark;
    d->baud = take_baud(d->device);
    d->port = serial_open(d->device, d->baud, error);
    if (d->port == NO_SERIAL_PORT) {
        close_door(&d->door);
        return NULL;
    }
    return &d->door;
}
