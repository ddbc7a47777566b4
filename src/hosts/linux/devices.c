#include "hosts/linux/devices.h"

#include "hosts/linux/gpio_calls.h"
#include "os/clock.h"

#include <errno.h>
#include <sys/socket.h>

/* Guess: no system call on a small board is over sooner. */
#define CALL_TIME (2 * LCDEMU_US)

#define TICK (10 * WALL_MS)

void devices_start(devices *all, uint32_t i2c_hertz)
{
    all->mark = (time_mark){wall_now(), 0};
    gpio_open(&all->gpio, &all->header, &all->mark);
    all->spi.controller = (spi_controller){.header = &all->header, .gpio = &all->gpio};
    all->i2c = (i2cdev){.header = &all->header, .hertz = i2c_hertz};
}

/* ---- Time ----
 * A call that moves a wire takes its time on the bus, however long the emulator needs for it. All
 * other time is the program's own, and passes as on the wall. */

static lcdemu_time time_at(time_mark mark, wall_time wall)
{
    return mark.emulated + (wall > mark.wall ? (lcdemu_time)(wall - mark.wall) * LCDEMU_NS : 0);
}

/* A thread's sleep is not cut short by the calls of others. */
static lcdemu_time time_of_call(const devices *all, const call *c)
{
    lcdemu_time own = c->mark.wall ? time_at(c->mark, c->began) : 0;
    lcdemu_time common = time_at(all->mark, c->began);
    return c->mark.wall && (c->mark.emulated == all->mark.emulated || own > common) ? own : common;
}

int64_t devices_tick(devices *all)
{
    wall_time now = wall_now();
    lcdemu_time time = time_at(all->mark, now);
    bool is_due = now - all->last_tick >= TICK;
    if (is_due || gpio_next_pulse(&all->gpio) <= time) {
        gpio_pass_time(&all->gpio, time);
    }
    if (is_due) {
        all->last_tick = now;
        gpio_follow_keys(&all->gpio);
        header_flush(&all->header);
    }
    lcdemu_time pulse = gpio_next_pulse(&all->gpio);
    wall_time wait = all->last_tick + TICK - now;
    return pulse > time && (pulse - time) / LCDEMU_NS < (uint64_t)wait
               ? (wall_time)((pulse - time) / LCDEMU_NS) + 1
               : wait;
}

void devices_stop(devices *all)
{
    gpio_pass_time(&all->gpio, time_at(all->mark, wall_now()));
    header_close(&all->header);
}

/* ---- Calls ---- */

/* A read that passes by the preloaded library must not wait for ever on a bus. */
static int open_device(devices *all, device *d, const call *c)
{
    device_kind kind = c->request >> 16;
    d->bus = c->request >> 8 & UINT8_MAX;
    if (c->kind != CALL_OPEN || c->argument != all->secret) {
        return -EACCES;
    }
    d->spi = kind == SPI_DEVICE ? spidev_open(&all->spi, d->bus, c->request & UINT8_MAX) : NULL;
    if (kind > GPIO_LINES || (kind == SPI_DEVICE && !d->spi)) {
        return -ENOENT;
    }
    if (kind == SPI_DEVICE || kind == I2C_DEVICE) {
        shutdown(d->socket, SHUT_WR);
    }
    d->kind = kind;
    d->lines.socket = d->socket;
    all->was_opened = true;
    return 0;
}

static int call_driver(devices *all, device *d, exchange *x)
{
    bool is_ioctl = x->call.kind == CALL_IOCTL;
    switch (d->kind) {
    case SPI_DEVICE:
        return spidev_call(&all->spi, d->spi, x);
    case I2C_DEVICE:
        return i2cdev_call(&all->i2c, &d->i2c_address, x);
    case GPIO_CHIP:
        return is_ioctl ? gpio_chip_ioctl(&all->gpio, d->bus, x) : -EINVAL;
    default:
        return is_ioctl ? gpio_lines_ioctl(&all->gpio, &d->lines, x) : -EINVAL;
    }
}

reply devices_call(devices *all, device *d, exchange *x)
{
    header *h = &all->header;
    if (d->kind == NO_DEVICE) {
        return (reply){.result = open_device(all, d, &x->call)};
    }
    gpio_pass_time(&all->gpio, time_of_call(all, &x->call));
    h->moved = false;
    reply r = {.result = call_driver(all, d, x)};
    if (d->kind == GPIO_LINES && x->call.kind == CALL_READ) {
        r.event_size = gpio_event_size(&d->lines);
    }
    if (h->moved) {
        header_keep_pace(h);
        gpio_pass_time(&all->gpio, h->now + CALL_TIME);
        all->mark = (time_mark){wall_now(), r.moved_at = h->now};
    }
    return header_has_failed(h) ? (reply){.result = -EIO} : r;
}

void devices_close(devices *all, device *d)
{
    if (d->spi) {
        spidev_close(d->spi);
    }
    gpio_release(&all->gpio, &d->lines);
}
