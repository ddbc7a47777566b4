#include "hosts/linux/preload/ioctls.h"

#include "hosts/linux/preload/caller.h"

#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <sys/socket.h>
#include <unistd.h>

#define I2C_MAGIC _IOC_TYPE(I2C_SLAVE)
#define GPIO_MAGIC _IOC_TYPE(GPIO_GET_CHIPINFO_IOCTL)

typedef struct memory {
    pieces in, out;
} memory;

bool is_device_ioctl(uint32_t request)
{
    unsigned type = _IOC_TYPE(request);
    return type == SPI_IOC_MAGIC || type == I2C_MAGIC || type == GPIO_MAGIC;
}

static void clear(memory *m)
{
    pieces_clear(&m->in);
    pieces_clear(&m->out);
}

/* ---- What an ioctl's argument points to ---- */

static void add_spi_message(memory *m, const struct spi_ioc_transfer *transfers, size_t count)
{
    for (const struct spi_ioc_transfer *t = transfers; t < transfers + count; t++) {
        pieces_add(&m->in, (uintptr_t)t->tx_buf, t->tx_buf ? t->len : 0);
        pieces_add(&m->out, (uintptr_t)t->rx_buf, t->rx_buf ? t->len : 0);
    }
}

static void add_i2c_messages(memory *m, const struct i2c_rdwr_ioctl_data *all)
{
    size_t count = all->msgs && all->nmsgs <= I2C_RDWR_IOCTL_MAX_MSGS ? all->nmsgs : 0;
    pieces_add(&m->in, (uintptr_t)all->msgs, count * sizeof *all->msgs);
    for (size_t i = 0; i < count; i++) {
        const struct i2c_msg *one = &all->msgs[i];
        pieces_add(one->flags & I2C_M_RD ? &m->out : &m->in, (uintptr_t)one->buf, one->len);
    }
}

static void add_smbus(memory *m, const struct i2c_smbus_ioctl_data *how)
{
    size_t size = how->data ? smbus_data_size(how) : 0;
    bool reads = how->read_write == I2C_SMBUS_READ || how->size == I2C_SMBUS_PROC_CALL;
    pieces_add(&m->in, (uintptr_t)how, sizeof *how);
    pieces_add(&m->in, (uintptr_t)how->data, size);
    pieces_add(&m->out, (uintptr_t)how->data, reads ? size : 0);
}

/* I2C's ioctls do not tell their argument's size. Returns the call's plain number. */
static uint64_t add_argument(memory *m, uint32_t request, void *argument)
{
    uintptr_t address = (uintptr_t)argument;
    pieces_add(&m->in, address, _IOC_DIR(request) & _IOC_WRITE ? _IOC_SIZE(request) : 0);
    pieces_add(&m->out, address, _IOC_DIR(request) & _IOC_READ ? _IOC_SIZE(request) : 0);
    if (request == I2C_FUNCS) {
        pieces_add(&m->out, address, sizeof(unsigned long));
    } else if (argument && is_spi_message(request)) {
        add_spi_message(m, argument, _IOC_SIZE(request) / sizeof(struct spi_ioc_transfer));
    } else if (argument && request == I2C_SMBUS) {
        add_smbus(m, argument);
    } else if (argument && request == I2C_RDWR) {
        add_i2c_messages(m, argument);
        return ((const struct i2c_rdwr_ioctl_data *)argument)->nmsgs;
    }
    return request == I2C_SLAVE || request == I2C_SLAVE_FORCE ? (uint32_t)address : address;
}

static int send_ioctl(int descriptor, uint32_t request, void *argument)
{
    memory m;
    clear(&m);
    call c = {CALL_IOCTL, request, .argument = add_argument(&m, request, argument)};
    return board_call(descriptor, c, &m.in, &m.out).result;
}

/* Where a request for GPIO lines wants its new descriptor; NULL for any other ioctl. */
static int *place_for_lines(uint32_t request, void *argument)
{
    switch (argument ? request : 0) {
    case GPIO_GET_LINEHANDLE_IOCTL:
        return &((struct gpiohandle_request *)argument)->fd;
    case GPIO_GET_LINEEVENT_IOCTL:
        return &((struct gpioevent_request *)argument)->fd;
    case GPIO_V2_GET_LINE_IOCTL:
        return &((struct gpio_v2_line_request *)argument)->fd;
    default:
        return NULL;
    }
}

int device_ioctl(int descriptor, uint32_t request, void *argument)
{
    int *place = place_for_lines(request, argument);
    if (!place) {
        return send_ioctl(descriptor, request, argument);
    }
    int lines = board_open(GPIO_LINES << 16, O_CLOEXEC);
    if (lines >= 0 && send_ioctl(lines, request, argument) == 0) {
        *place = lines;
        return 0;
    }
    int cause = errno;
    close(lines);
    errno = cause;
    return -1;
}

/* ---- Reads and writes ---- */

/* Waits for the first, and takes as many more as there are. */
static ssize_t read_events(int descriptor, char *bytes, size_t size, size_t each)
{
    ssize_t total = recv(descriptor, bytes, each, 0);
    while (total > 0 && size - (size_t)total >= each &&
           recv(descriptor, bytes + total, each, MSG_DONTWAIT) > 0) {
        total += (ssize_t)each;
    }
    errno = total ? errno : ENODEV;
    return total ? total : -1;
}

static reply move(int descriptor, call_kind kind, uintptr_t address, size_t size)
{
    memory m;
    clear(&m);
    pieces_add(kind == CALL_READ ? &m.out : &m.in, address,
               size < I2C_LONGEST_MESSAGE ? size : I2C_LONGEST_MESSAGE);
    return board_call(descriptor, (call){kind, .argument = size}, &m.in, &m.out);
}

ssize_t device_read(int descriptor, void *bytes, size_t size)
{
    reply r = move(descriptor, CALL_READ, (uintptr_t)bytes, size);
    return r.event_size && size >= r.event_size ? read_events(descriptor, bytes, size, r.event_size)
                                                : r.result;
}

ssize_t device_write(int descriptor, const void *bytes, size_t size)
{
    return move(descriptor, CALL_WRITE, (uintptr_t)bytes, size).result;
}
