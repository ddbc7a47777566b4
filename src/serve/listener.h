/* The socket that clients connect to: "unix:PATH" or "tcp:[HOST:]PORT". */
#ifndef LCDEMU_SERVE_LISTENER_H
#define LCDEMU_SERVE_LISTENER_H

#include <lcdemu/lcdemu.h>
#include <sys/stat.h>

typedef struct listener {
    int socket;
    char address[320]; /* to connect to, with the port that was chosen */
    const char *path;  /* of the file that was made, if any */
    struct stat file;
} listener;

/* `address` must outlast the listener. A failure leaves nothing to close. */
bool listener_open(listener *l, const char *address, lcdemu_error *error);

/* Removes the socket's file, unless another has taken its place. */
void listener_close(listener *l);

/* Returns -1 if no client waits. */
int listener_accept(const listener *l);

#endif
