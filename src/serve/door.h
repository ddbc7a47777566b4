/* Where clients come in, one at a time: a socket or a serial port. Each kind embeds this struct
 * first. Only `wait` ever blocks. */
#ifndef LCDEMU_SERVE_DOOR_H
#define LCDEMU_SERVE_DOOR_H

#include <lcdemu/lcdemu.h>

typedef struct door door;

typedef struct door_options {
    const char *address; /* must outlast the door; NULL for a new one, for a child process */
    bool once;           /* shut after the first client, or when the serial port goes away */
    void *context;
    /* A line for the user, such as a board's boot message. */
    void (*remark)(void *context, const char *line);
} door_options;

typedef enum door_news { DOOR_NOBODY, DOOR_CLIENT, DOOR_SHUT } door_news;

/* How a client has gone. */
enum {
    DOOR_CLOSED = -1,
    DOOR_DROPPED = -2, /* with replies unread */
    DOOR_LOST = -3     /* what it sent last may not have arrived */
};

struct door {
    const char *address; /* to connect to */
    const char *loss;    /* what DOOR_LOST means here */

    /* Sleeps until a client comes, the client can be heard or told as wished, or the time is up. */
    void (*wait)(door *self, bool to_receive, bool to_send, int timeout_ms);
    /* While there is no client: lets the next one in. */
    door_news (*admit)(door *self);
    /* These two return the bytes moved, which may be 0, or how the client has gone. */
    ptrdiff_t (*receive)(door *self, void *bytes, size_t size);
    ptrdiff_t (*send)(door *self, const void *bytes, size_t size);
    void (*dismiss)(door *self);
    /* The clients that wait now are the last. */
    void (*lock)(door *self);
    void (*close)(door *self);
};

/* For "unix:PATH", "tcp:[HOST:]PORT" or none, and for "serial:DEVICE[:BAUD]". Messages give only
 * the cause. */
door *socket_door_open(const door_options *options, lcdemu_error *error);
door *serial_door_open(const door_options *options, lcdemu_error *error);

#endif
