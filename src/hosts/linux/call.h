/* How the preloaded library hands a program's system calls to the board in `lcdemu run`.
 *
 * Each open device is a packet socket to the board, so that close(), dup(), fork(), exec() and
 * poll() need no help. A call is one packet on it, with a further socket attached for the reply;
 * threads and processes that share the device thus cannot take each other's replies. A packet with
 * no socket is a plain write, as from stdio. The board sends only GPIO events the other way. */
#ifndef LCDEMU_HOSTS_LINUX_CALL_H
#define LCDEMU_HOSTS_LINUX_CALL_H

#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <linux/spi/spidev.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Holds "NAME:SECRET": the abstract name of the board's socket, and a number in hex. Anybody can
 * connect to such a socket, so the first call must show the number. */
#define BOARD_VARIABLE "LCDEMU_BOARD"

enum {
    SPI_BUFFER_SIZE = 4096, /* spidev's bufsiz */
    I2C_LONGEST_MESSAGE = 8192,
    MOST_CALL_DATA = 128 * 1024
};

typedef enum device_kind { NO_DEVICE, SPI_DEVICE, I2C_DEVICE, GPIO_CHIP, GPIO_LINES } device_kind;

typedef enum call_kind { CALL_OPEN, CALL_READ, CALL_WRITE, CALL_IOCTL } call_kind;

/* When a thread last moved a wire: on CLOCK_MONOTONIC in nanoseconds, and in emulated time. */
typedef struct time_mark {
    int64_t wall;
    uint64_t emulated;
} time_mark;

/* What the kernel would copy in follows it: the argument's struct, then each buffer. */
typedef struct call {
    uint32_t kind;
    uint32_t request;  /* the ioctl; to open, the device's kind << 16 | bus << 8 | chip select */
    uint64_t argument; /* a plain number, a count of bytes, or the secret */
    int64_t began;
    time_mark mark;
} call;

/* What the kernel would copy out follows it. */
typedef struct reply {
    int32_t result;      /* or an errno, negated */
    uint32_t event_size; /* not 0 if the caller is to read events from the device's socket */
    uint64_t moved_at;   /* emulated time; 0 if the call moved no wire */
} reply;

/* SPI_IOC_MESSAGE() with any number of transfers. */
static inline bool is_spi_message(uint32_t request)
{
    return (request & ~(uint32_t)IOCSIZE_MASK) == _IOC(_IOC_WRITE, SPI_IOC_MAGIC, 0, 0);
}

/* How much of its data an SMBus transfer uses. */
static inline size_t smbus_data_size(const struct i2c_smbus_ioctl_data *how)
{
    switch (how->size) {
    case I2C_SMBUS_QUICK:
        return 0;
    case I2C_SMBUS_BYTE:
        return how->read_write == I2C_SMBUS_READ;
    case I2C_SMBUS_BYTE_DATA:
        return 1;
    case I2C_SMBUS_WORD_DATA:
    case I2C_SMBUS_PROC_CALL:
        return 2;
    default:
        return sizeof(union i2c_smbus_data);
    }
}

#endif
