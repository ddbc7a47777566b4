/* Which of the program's memory each call on a device reads and writes. */
#ifndef LCDEMU_HOSTS_LINUX_PRELOAD_IOCTLS_H
#define LCDEMU_HOSTS_LINUX_PRELOAD_IOCTLS_H

#include <stdbool.h>
#include <stdint.h>
#include <sys/types.h>

/* Whether the ioctl is one for SPI, I2C or GPIO at all. */
bool is_device_ioctl(uint32_t request);

int device_ioctl(int descriptor, uint32_t request, void *argument);
ssize_t device_read(int descriptor, void *bytes, size_t size);
ssize_t device_write(int descriptor, const void *bytes, size_t size);

#endif
