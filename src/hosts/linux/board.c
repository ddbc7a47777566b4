#include "hosts/linux/board.h"

#include "base/text.h"
#include "hosts/linux/program.h"
#include "hosts/linux/review.h"
#include "os/clock.h"
#include "os/process.h"
#include "os/thread.h"

#include <errno.h>
#include <inttypes.h>
#include <poll.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <sys/random.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

enum { MOST_DEVICES = 256 };

typedef enum stage { SERVING, LEAVE_WHEN_CLOSED, LEAVE_AT_ONCE } stage;

struct linux_board {
    thread *thread;
    _Atomic stage stage;
    atomic_bool has_left;
    bool bus_is_guessed, has_warned;
    int listener;
    device *open[MOST_DEVICES];
    size_t count;
    devices devices;
    uint8_t in[sizeof(call) + MOST_CALL_DATA], out[MOST_CALL_DATA];
};

static void warn(const lcdemu_error *words)
{
    fprintf(stderr, "lcdemu: warning: %s\n", words->message);
}

/* ---- Packets ---- */

typedef struct packet {
    ssize_t size;     /* -1 if there is none, and 0 at the end */
    int reply_socket; /* -1 for a plain write */
} packet;

static packet receive(linux_board *b, const device *d)
{
    _Alignas(struct cmsghdr) char attached[CMSG_SPACE(sizeof(int))];
    struct iovec room = {b->in, sizeof b->in};
    struct msghdr message = {.msg_iov = &room,
                             .msg_iovlen = 1,
                             .msg_control = attached,
                             .msg_controllen = sizeof attached};
    packet p = {recvmsg(d->socket, &message, MSG_DONTWAIT | MSG_CMSG_CLOEXEC), -1};
    const struct cmsghdr *head = p.size < 0 ? NULL : CMSG_FIRSTHDR(&message);
    if (head && head->cmsg_type == SCM_RIGHTS) {
        memcpy(&p.reply_socket, CMSG_DATA(head), sizeof p.reply_socket);
    }
    p.size = p.size < 0 && errno != EAGAIN ? 0 : p.size;
    return p;
}

static void serve_packet(linux_board *b, device *d, packet p)
{
    exchange x = {.call = {CALL_WRITE, .argument = (uint64_t)p.size, .began = wall_now()},
                  .in = b->in,
                  .in_left = (size_t)p.size,
                  .out = b->out};
    bool is_whole = p.reply_socket < 0 || exchange_take(&x, &x.call, sizeof x.call);
    reply r = is_whole ? devices_call(&b->devices, d, &x) : (reply){.result = -EINVAL};
    if (p.reply_socket >= 0) {
        struct iovec parts[] = {{&r, sizeof r}, {x.out, r.result < 0 ? 0 : x.out_size}};
        sendmsg(p.reply_socket, &(struct msghdr){.msg_iov = parts, .msg_iovlen = COUNT_OF(parts)},
                MSG_DONTWAIT | MSG_NOSIGNAL);
        close(p.reply_socket);
    }
}

/* ---- Devices ---- */

static void admit(linux_board *b)
{
    int s = accept4(b->listener, NULL, NULL, SOCK_CLOEXEC);
    device *d = s >= 0 && b->count < MOST_DEVICES ? calloc(1, sizeof *d) : NULL;
    if (d) {
        d->socket = s;
        b->open[b->count++] = d;
    } else if (s >= 0) {
        close(s);
    }
}

static void drop(linux_board *b, size_t index)
{
    device *d = b->open[index];
    devices_close(&b->devices, d);
    close(d->socket);
    free(d);
    b->open[index] = b->open[--b->count];
}

static void serve_device(linux_board *b, size_t index)
{
    device *d = b->open[index];
    packet p = receive(b, d);
    if (p.size > 0) {
        serve_packet(b, d, p);
    }
    if (p.size == 0 || (p.size > 0 && d->kind == NO_DEVICE)) {
        drop(b, index);
    }
}

/* Whether the program has done something on the device that it does not wait for. */
static bool has_news_but_no_call(const device *d)
{
    char first;
    struct iovec room = {&first, 1};
    struct msghdr message = {.msg_iov = &room, .msg_iovlen = 1};
    ssize_t size = recvmsg(d->socket, &message, MSG_DONTWAIT | MSG_PEEK);
    return size < 0 ? errno != EAGAIN : !(message.msg_flags & MSG_CTRUNC);
}

/* Returns how many devices have news. */
static int look(const linux_board *b, struct pollfd *watched, wall_time wait)
{
    for (size_t i = 0; i <= b->count; i++) {
        watched[i] = (struct pollfd){i < b->count ? b->open[i]->socket : b->listener, POLLIN, 0};
    }
    return ppoll(watched, b->count + 1, &(struct timespec){0, wait}, NULL);
}

/* A close or a plain write on one device comes before a call on another that is waiting now. The
 * first look may have missed it. */
static bool serve_devices(linux_board *b, wall_time wait)
{
    struct pollfd watched[MOST_DEVICES + 1];
    int news = look(b, watched, wait) > 0 ? look(b, watched, 0) : 0;
    size_t count = b->count;
    for (size_t i = count; news > 1 && i-- > 0;) {
        if (watched[i].revents && has_news_but_no_call(b->open[i])) {
            serve_device(b, i);
            return true;
        }
    }
    for (size_t i = count; news > 0 && i-- > 0;) {
        if (watched[i].revents) {
            serve_device(b, i);
        }
    }
    if (news > 0 && watched[count].revents) {
        admit(b);
    }
    return news > 0;
}

/* ---- The thread ---- */

/* Where the user has named the bus, the program's other bus may serve something else. */
static void warn_of_bus(linux_board *b)
{
    lcdemu_error why;
    if (b->bus_is_guessed && !b->has_warned && review_bus(&b->devices, &why)) {
        b->has_warned = true;
        warn(&why);
    }
}

static void work(thread *self, void *context)
{
    (void)self;
    linux_board *b = context;
    lcdemu_error words;
    while (b->stage == SERVING || (b->stage == LEAVE_WHEN_CLOSED && b->count)) {
        serve_devices(b, devices_tick(&b->devices));
        warn_of_bus(b);
    }
    if (review_wires(&b->devices, &words)) {
        warn(&words);
    }
    devices_stop(&b->devices);
    while (b->count) {
        drop(b, 0);
    }
    close(b->listener);
    b->has_left = true;
}

/* ---- From outside ---- */

/* With neither --pins nor --keys, the program may have no use for the devices at all. */
static bool plan_wiring(header *h, const wiring_options *o, lcdemu_error *error)
{
    h->is_wired = o->chip ? wiring_plan(&h->wiring, o, &gpio_line_names, &h->unwired)
                          : fail(&h->unwired, "--chip is missing");
    if (!h->is_wired) {
        h->wiring = (wiring){0};
    }
    return h->is_wired || !(o->pins || o->keys) || fail(error, "%s", h->unwired.message);
}

/* With no name to bind, Linux makes up an abstract one, which leaves nothing behind. */
static bool open_listener(linux_board *b, lcdemu_error *error)
{
    struct sockaddr_un name = {.sun_family = AF_UNIX};
    socklen_t size = sizeof name;
    char text[sizeof name.sun_path + sizeof ":0123456789abcdef"];
    uint64_t *secret = &b->devices.secret;
    b->listener = socket(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
    if (b->listener < 0 ||
        bind(b->listener, (struct sockaddr *)&name, sizeof name.sun_family) != 0 ||
        listen(b->listener, MOST_DEVICES) != 0 ||
        getsockname(b->listener, (struct sockaddr *)&name, &size) != 0 ||
        getrandom(secret, sizeof *secret, 0) != sizeof *secret) {
        return fail(error, "cannot make the board's socket: %s", strerror(errno));
    }
    snprintf(text, sizeof text, "%.100s:%" PRIx64, name.sun_path + 1, *secret);
    return process_set_variable(BOARD_VARIABLE, text) || fail(error, "out of memory");
}

static bool start(linux_board *b, const linux_board_options *o, lcdemu_error *error)
{
    b->listener = -1;
    b->bus_is_guessed = !o->wiring.bus && !o->wiring.pins;
    snprintf(b->devices.header.address, sizeof b->devices.header.address, "%s", o->address);
    if (!plan_wiring(&b->devices.header, &o->wiring, error) || !open_listener(b, error)) {
        return false;
    }
    b->bus_is_guessed |= !b->devices.header.is_wired;
    devices_start(&b->devices, o->i2c_hertz);
    b->thread = thread_start(work, b);
    return b->thread || fail(error, "cannot start a thread");
}

linux_board *linux_board_open(const linux_board_options *options, lcdemu_error *error)
{
    linux_board *b = calloc(1, sizeof *b);
    if (!b) {
        fail(error, "out of memory");
    } else if (!start(b, options, error)) {
        close(b->listener);
        free(b);
        b = NULL;
    }
    return b;
}

bool linux_board_dismiss(linux_board *b, bool at_once)
{
    b->stage = at_once ? LEAVE_AT_ONCE : LEAVE_WHEN_CLOSED;
    return b->has_left;
}

void linux_board_explain_silence(linux_board *b, const char *program, lcdemu_error *why)
{
    const char *obstacle = program_obstacle(program);
    if (!b->has_left || review_bus(&b->devices, why)) {
        return;
    }
    if (b->devices.was_opened) {
        fail(why, "the program opened a device, but sent nothing on the display's bus");
    } else if (obstacle) {
        fail(why, "%.100s %s, so it cannot be given SPI, I2C and GPIO devices", program, obstacle);
    } else {
        fail(why,
             "the program used neither LCDEMU_ADDRESS nor /dev/spidev*, /dev/i2c-* or "
             "/dev/gpiochip*; a part of it that is statically linked, runs under sudo, or uses "
             "/dev/mem or /sys/class/gpio cannot reach the display");
    }
}

void linux_board_close(linux_board *b)
{
    if (b) {
        b->stage = LEAVE_AT_ONCE;
        thread_join(b->thread);
        free(b);
    }
}
