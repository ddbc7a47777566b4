#include "hosts/linux/preload/caller.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <time.h>
#include <unistd.h>

static struct sockaddr_un address;
static socklen_t address_size; /* 0 if there is no board */
static uint64_t secret;
static _Thread_local time_mark mark;

/* At once, since a program may clear its environment. */
__attribute__((constructor)) static void find_board(void)
{
    const char *text = getenv(BOARD_VARIABLE);
    size_t length = text ? strcspn(text, ":") : 0;
    if (length && text[length] && length < sizeof address.sun_path) {
        address.sun_family = AF_UNIX;
        memcpy(address.sun_path + 1, text, length);
        secret = strtoull(text + length + 1, NULL, 16);
        address_size = (socklen_t)(offsetof(struct sockaddr_un, sun_path) + 1 + length);
    }
}

/* Another library's constructor may open a device before ours has run. */
bool board_exists(void)
{
    if (!address_size) {
        find_board();
    }
    return address_size > 0;
}

bool board_owns(int descriptor)
{
    struct sockaddr_un peer;
    socklen_t size = sizeof peer;
    int saved = errno;
    bool owns = address_size && getpeername(descriptor, (struct sockaddr *)&peer, &size) == 0 &&
                size == address_size && memcmp(&peer, &address, size) == 0;
    errno = saved;
    return owns;
}

static int64_t now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * INT64_C(1000000000) + time.tv_nsec;
}

static bool send_call(int descriptor, pieces *in, int reply_socket)
{
    _Alignas(struct cmsghdr) char attached[CMSG_SPACE(sizeof reply_socket)] = {0};
    struct msghdr message = {.msg_iov = in->list,
                             .msg_iovlen = in->count,
                             .msg_control = attached,
                             .msg_controllen = sizeof attached};
    *CMSG_FIRSTHDR(&message) = (struct cmsghdr){.cmsg_len = CMSG_LEN(sizeof reply_socket),
                                                .cmsg_level = SOL_SOCKET,
                                                .cmsg_type = SCM_RIGHTS};
    memcpy(CMSG_DATA(CMSG_FIRSTHDR(&message)), &reply_socket, sizeof reply_socket);
    while (sendmsg(descriptor, &message, MSG_NOSIGNAL) < 0) {
        if (errno != EINTR && errno != EAGAIN) {
            return false;
        }
        poll(&(struct pollfd){descriptor, POLLOUT, 0}, 1, -1);
    }
    return true;
}

/* No signal interrupts a transfer. Returns 0 or the errno. */
static int receive_reply(int reply_socket, pieces *out)
{
    struct msghdr message = {.msg_iov = out->list, .msg_iovlen = out->count};
    ssize_t size = 0;
    do {
        size = recvmsg(reply_socket, &message, 0);
    } while (size < 0 && errno == EINTR);
    return size < 0 ? errno : (size ? 0 : ENODEV);
}

static int exchange(int descriptor, pieces *in, pieces *out)
{
    int ends[2];
    if (in->size > MOST_CALL_DATA || out->size > MOST_CALL_DATA) {
        return EMSGSIZE;
    }
    if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends) != 0) {
        return errno;
    }
    int cause = send_call(descriptor, in, ends[1]) ? 0 : (errno == EFAULT ? EFAULT : ENODEV);
    close(ends[1]);
    cause = cause ? cause : receive_reply(ends[0], out);
    close(ends[0]);
    return cause;
}

reply board_call(int descriptor, call c, pieces *in, pieces *out)
{
    reply r = {0};
    int saved = errno;
    c.began = now();
    c.mark = mark;
    in->list[0] = (struct iovec){&c, sizeof c};
    out->list[0] = (struct iovec){&r, sizeof r};
    int cause = exchange(descriptor, in, out);
    in->list[0] = out->list[0] = (struct iovec){NULL, 0};
    mark = r.moved_at ? (time_mark){now(), r.moved_at} : mark;
    cause = cause || r.result >= 0 ? cause : -r.result;
    errno = cause ? cause : saved;
    r.result = cause ? -1 : r.result;
    return r;
}

static bool introduce(int s, uint32_t name)
{
    pieces in;
    pieces out;
    pieces_clear(&in);
    pieces_clear(&out);
    while (connect(s, (const struct sockaddr *)&address, address_size) != 0) {
        if (errno != EINTR) {
            errno = ENODEV;
            return false;
        }
    }
    return board_call(s, (call){CALL_OPEN, name, .argument = secret}, &in, &out).result == 0;
}

int board_open(uint32_t name, int flags)
{
    int s = socket(AF_UNIX, SOCK_SEQPACKET | (flags & O_CLOEXEC ? SOCK_CLOEXEC : 0), 0);
    if (s >= 0 && !introduce(s, name)) {
        int cause = errno;
        close(s);
        errno = cause;
        return -1;
    }
    return s;
}
