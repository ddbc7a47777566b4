/* Tells the user where the program and the wiring do not fit each other. */
#ifndef LCDEMU_HOSTS_LINUX_REVIEW_H
#define LCDEMU_HOSTS_LINUX_REVIEW_H

#include "hosts/linux/devices.h"

/* Why the program's bus cannot lead to the display. Returns false if it can, or if it has none. */
bool review_bus(const devices *all, lcdemu_error *why);

/* At the end. Returns false if there is nothing to say. */
bool review_wires(const devices *all, lcdemu_error *what);

#endif
