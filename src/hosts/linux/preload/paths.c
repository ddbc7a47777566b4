#include "hosts/linux/preload/paths.h"

#include "hosts/linux/preload/caller.h"

#include <stdio.h>
#include <string.h>

/* Each # of the pattern stands for a number that is below `limit`. */
static bool matches(const char *path, const char *pattern, unsigned limit, unsigned *numbers)
{
    for (; *pattern; pattern++) {
        size_t digits = *pattern == '#' ? strspn(path, "0123456789") : 0;
        unsigned number = 0;
        for (size_t i = 0; i < digits && number < limit; i++) {
            number = 10 * number + (unsigned)(path[i] - '0');
        }
        if (*pattern == '#' ? !digits || number >= limit : *path != *pattern) {
            return false;
        }
        path += digits ? digits : 1;
        if (digits) {
            *numbers++ = number;
        }
    }
    return !*path;
}

static added_file device(device_kind kind, unsigned major, const unsigned *numbers)
{
    return (added_file){true, kind << 16 | numbers[0] << 8 | numbers[1], major,
                        .minor = kind == SPI_DEVICE ? 10 * numbers[0] + numbers[1] : numbers[0]};
}

static added_file in_dev(const char *path)
{
    unsigned numbers[2] = {0};
    if (matches(path, "/dev/spidev#.#", 10, numbers)) {
        return device(SPI_DEVICE, SPI_MAJOR, numbers);
    }
    if (matches(path, "/dev/i2c-#", 256, numbers)) {
        return device(I2C_DEVICE, I2C_MAJOR, numbers);
    }
    if (matches(path, "/dev/gpiochip#", 10, numbers)) {
        return device(GPIO_CHIP, GPIO_MAJOR, numbers);
    }
    return (added_file){0};
}

/* libgpiod makes sure that a chip is one, in one way for each of its versions. */
static added_file in_sys(const char *path)
{
    unsigned chip = 0;
    added_file file = {.exists = true};
    if (matches(path, "/sys/module/spidev/parameters/bufsiz", 0, &chip)) {
        snprintf(file.text, sizeof file.text, "%d\n", SPI_BUFFER_SIZE);
    } else if (matches(path, "/sys/bus/gpio/devices/gpiochip#/dev", 10, &chip)) {
        snprintf(file.text, sizeof file.text, "%d:%u\n", GPIO_MAJOR, chip);
    } else if (matches(path, "/sys/dev/char/254:#/subsystem", 10, &chip)) {
        file.target = "/sys/bus/gpio";
    }
    return file.text[0] || file.target ? file : (added_file){0};
}

added_file added_file_at(const char *path)
{
    added_file file = {0};
    if (path && strncmp(path, "/dev/", strlen("/dev/")) == 0) {
        file = in_dev(path);
    } else if (path && strncmp(path, "/sys/", strlen("/sys/")) == 0) {
        file = in_sys(path);
    }
    return file.exists && board_exists() ? file : (added_file){0};
}

const char *added_name(size_t index)
{
    static const char *const names[] = {"gpiochip0", "i2c-1", "spidev0.0", "spidev0.1"};
    return index < sizeof names / sizeof *names && board_exists() ? names[index] : NULL;
}
