/* The files that the board adds: its devices, and what libraries read about them in /sys. */
#ifndef LCDEMU_HOSTS_LINUX_PRELOAD_PATHS_H
#define LCDEMU_HOSTS_LINUX_PRELOAD_PATHS_H

#include "hosts/linux/call.h"

enum { GPIO_MAJOR = 254, I2C_MAJOR = 89, SPI_MAJOR = 153 };

typedef struct added_file {
    bool exists;
    uint32_t device; /* as in call.h; 0 for what is no device */
    unsigned major, minor;
    char text[16];      /* of a file in /sys */
    const char *target; /* of a link there */
} added_file;

/* Takes NULL too. */
added_file added_file_at(const char *path);

/* The names that a listing of /dev gains; NULL past the last. More devices can be opened. */
const char *added_name(size_t index);

#endif
