#include "serve/farewell.h"

#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#define LONGEST_FAREWELL (2000 * WALL_MS)

static void close_one(farewells *f, size_t index)
{
    close(f->list[index].socket);
    memmove(&f->list[index], &f->list[index + 1], (--f->count - index) * sizeof *f->list);
}

void farewells_add(farewells *f, int socket)
{
    if (f->count == MOST_FAREWELLS) {
        close_one(f, 0);
    }
    shutdown(socket, SHUT_WR);
    f->list[f->count++] = (struct farewell){socket, wall_now() + LONGEST_FAREWELL};
}

size_t farewells_watch(const farewells *f, struct pollfd *watches)
{
    for (size_t i = 0; i < f->count; i++) {
        watches[i] = (struct pollfd){f->list[i].socket, POLLIN, 0};
    }
    return f->count;
}

void farewells_tend(farewells *f)
{
    for (size_t i = f->count; i-- > 0;) {
        char dropped[64 * 1024];
        if (socket_receive(f->list[i].socket, dropped, sizeof dropped) == SOCKET_CLOSED ||
            wall_now() > f->list[i].deadline) {
            close_one(f, i);
        }
    }
}

void farewells_close(farewells *f)
{
    while (f->count) {
        close_one(f, 0);
    }
}
