#include "serve/farewell.h"

#include <string.h>

#define LONGEST_FAREWELL (2000 * WALL_MS)

static void close_one(farewells *f, size_t index)
{
    socket_close(f->list[index].socket);
    memmove(&f->list[index], &f->list[index + 1], (--f->count - index) * sizeof *f->list);
}

void farewells_add(farewells *f, socket_id socket)
{
    if (f->count == MOST_FAREWELLS) {
        close_one(f, 0);
    }
    socket_stop_sending(socket);
    f->list[f->count++] = (struct farewell){socket, wall_now() + LONGEST_FAREWELL};
}

size_t farewells_watch(const farewells *f, socket_watch *watches)
{
    for (size_t i = 0; i < f->count; i++) {
        watches[i] = (socket_watch){f->list[i].socket, .to_receive = true};
    }
    return f->count;
}

void farewells_tend(farewells *f)
{
    for (size_t i = f->count; i-- > 0;) {
        char dropped[64 * 1024];
        if (socket_receive(f->list[i].socket, dropped, sizeof dropped) < 0 ||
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
