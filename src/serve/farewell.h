/* Closing connections gently. Closing one whose peer still sends would reset it, and the peer would
 * lose the error that it was just told. So what comes is read and dropped, for a while. */
#ifndef LCDEMU_SERVE_FAREWELL_H
#define LCDEMU_SERVE_FAREWELL_H

#include "os/clock.h"
#include "os/socket.h"

enum { MOST_FAREWELLS = 16 };

/* Starts as zero. The oldest comes first. */
typedef struct farewells {
    size_t count;
    struct farewell {
        socket_id socket;
        wall_time deadline;
    } list[MOST_FAREWELLS];
} farewells;

/* Takes the socket over. If the list is full, the oldest is closed. */
void farewells_add(farewells *f, socket_id socket);

/* Fills in what to wait for, and returns how many. */
size_t farewells_watch(const farewells *f, socket_watch *watches);

/* Reads a little from each, and closes those that are done or late. */
void farewells_tend(farewells *f);

void farewells_close(farewells *f);

#endif
