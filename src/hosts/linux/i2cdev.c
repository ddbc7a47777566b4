#include "hosts/linux/i2cdev.h"

#include <endian.h>
#include <errno.h>

/* From the clock's fall to the move of SDA, at the most. */
#define DATA_HOLD (300 * LCDEMU_NS)

/* What a Pi's controller reports when nobody acknowledges. */
#define NOT_ACKNOWLEDGED (-EREMOTEIO)

#define FUNCTIONS ((I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL) & ~(unsigned long)I2C_FUNC_SMBUS_PEC)

enum { LAST_ADDRESS = 0x7f };

typedef struct message {
    unsigned address;
    const uint8_t *written;
    uint8_t *read; /* NULL for a write */
    size_t size;
} message;

/* ---- The controller ---- */

/* Guess: low for 9/16 of the period, which meets I2C's limits at 400 kHz. */
static lcdemu_time high_time(const i2cdev *d)
{
    return LCDEMU_S / d->hertz * 7 / 16;
}

static lcdemu_time low_time(const i2cdev *d)
{
    return LCDEMU_S / d->hertz - high_time(d);
}

static void set(const i2cdev *d, lcdemu_time delay, lcdemu_pins pin, bool high)
{
    header_set(d->header, delay, pin, high ? pin : 0);
}

static void raise_clock(const i2cdev *d, bool sda, bool listens)
{
    lcdemu_time hold = low_time(d) / 2 < DATA_HOLD ? low_time(d) / 2 : DATA_HOLD;
    set(d, hold, LCDEMU_PIN_SDA, sda);
    if (listens) {
        wires_sample(&d->header->wires, d->header->now + low_time(d) - hold);
    }
    set(d, low_time(d) - hold, LCDEMU_PIN_SCK, true);
}

/* Nine bits, the last being the acknowledge. Returns those that are `listened` to. */
static unsigned move_byte(const i2cdev *d, unsigned bits, unsigned listened)
{
    for (int i = 8; i >= 0; i--) {
        raise_clock(d, bits >> i & 1, listened >> i & 1);
        set(d, high_time(d), LCDEMU_PIN_SCK, false);
    }
    return wires_sampled(&d->header->wires);
}

static bool write_byte(const i2cdev *d, unsigned byte)
{
    return !(move_byte(d, byte << 1 | 1, 1) & 1);
}

static bool move_message(const i2cdev *d, const message *m)
{
    raise_clock(d, true, false);
    set(d, low_time(d), LCDEMU_PIN_SDA, false);
    set(d, low_time(d), LCDEMU_PIN_SCK, false);
    bool acknowledged = write_byte(d, m->address << 1 | (m->read != NULL));
    for (size_t i = 0; i < m->size && acknowledged; i++) {
        if (m->read) {
            m->read[i] = (uint8_t)move_byte(d, 0x1fe | (i + 1 == m->size), 0x1fe);
        } else {
            acknowledged = write_byte(d, m->written[i]);
        }
    }
    return acknowledged;
}

/* With a repeated START between the messages, and one STOP. Returns 0 or the error. */
static int move_messages(i2cdev *d, const message *messages, size_t count)
{
    bool acknowledged = header_has_i2c(d->header);
    d->was_used = true;
    d->last_address = messages->address;
    if (!acknowledged) {
        return NOT_ACKNOWLEDGED;
    }
    d->header->was_driven |= PINS_SERIAL;
    header_set(d->header, 0, PINS_SERIAL, PINS_SERIAL);
    for (size_t i = 0; i < count && acknowledged; i++) {
        acknowledged = move_message(d, &messages[i]);
    }
    raise_clock(d, false, false);
    set(d, low_time(d), LCDEMU_PIN_SDA, true);
    d->was_answered |= acknowledged;
    return acknowledged ? 0 : NOT_ACKNOWLEDGED;
}

/* ---- Plain and combined transfers ---- */

static bool prepare(message *m, unsigned address, bool reads, size_t size, exchange *x)
{
    *m = (message){address, reads ? NULL : exchange_next(x, size),
                   reads ? exchange_room(x, size) : NULL, size};
    return size <= I2C_LONGEST_MESSAGE && (m->written || m->read);
}

static int read_or_write(i2cdev *d, unsigned address, exchange *x)
{
    size_t size = x->call.argument < I2C_LONGEST_MESSAGE ? x->call.argument : I2C_LONGEST_MESSAGE;
    message m;
    int result = prepare(&m, address, x->call.kind == CALL_READ, size, x) ? move_messages(d, &m, 1)
                                                                          : -EINVAL;
    return result ? result : (int)size;
}

/* The argument is the number of messages. */
static int move_combined(i2cdev *d, exchange *x)
{
    struct i2c_msg given[I2C_RDWR_IOCTL_MAX_MSGS];
    message messages[I2C_RDWR_IOCTL_MAX_MSGS];
    size_t count = x->call.argument;
    if (!count || count > I2C_RDWR_IOCTL_MAX_MSGS ||
        !exchange_take(x, given, count * sizeof *given)) {
        return -EINVAL;
    }
    for (size_t i = 0; i < count; i++) {
        if (given[i].flags & (I2C_M_TEN | I2C_M_RECV_LEN)) {
            return -EOPNOTSUPP;
        }
        if (!prepare(&messages[i], given[i].addr & LAST_ADDRESS, given[i].flags & I2C_M_RD,
                     given[i].len, x)) {
            return -EINVAL;
        }
    }
    int result = move_messages(d, messages, count);
    return result ? result : (int)count;
}

/* ---- SMBus ---- */

/* Where the data lies in the union, and how long it is; -1 for what is not valid. */
static int smbus_data(uint32_t kind, union i2c_smbus_data *data, uint8_t **bytes)
{
    *bytes = data->block;
    switch (kind) {
    case I2C_SMBUS_QUICK:
        return 0;
    case I2C_SMBUS_BYTE:
    case I2C_SMBUS_BYTE_DATA:
        return 1;
    case I2C_SMBUS_WORD_DATA:
    case I2C_SMBUS_PROC_CALL:
        return 2;
    case I2C_SMBUS_BLOCK_DATA:
        return data->block[0] <= I2C_SMBUS_BLOCK_MAX ? 1 + data->block[0] : -1;
    case I2C_SMBUS_I2C_BLOCK_BROKEN:
    case I2C_SMBUS_I2C_BLOCK_DATA:
        ++*bytes;
        return data->block[0] <= I2C_SMBUS_BLOCK_MAX ? data->block[0] : -1;
    default:
        return -1;
    }
}

/* A write of the command and the data, a read of the data, or the one and then the other. */
static int move_smbus(i2cdev *d, unsigned address, const struct i2c_smbus_ioctl_data *how,
                      union i2c_smbus_data *data)
{
    uint8_t *bytes = NULL;
    int size = smbus_data(how->size, data, &bytes);
    if (size < 0) {
        return -EINVAL;
    }
    bool is_call = how->size == I2C_SMBUS_PROC_CALL;
    bool reads = how->read_write == I2C_SMBUS_READ || is_call;
    bool is_short = how->size == I2C_SMBUS_QUICK || how->size == I2C_SMBUS_BYTE;
    uint8_t written[2 + I2C_SMBUS_BLOCK_MAX] = {how->command};
    memcpy(written + 1, bytes, (size_t)size);
    size_t written_size = is_short ? (size_t)size : 1 + (reads && !is_call ? 0 : (size_t)size);
    message both[] = {{address, written, NULL, written_size}, {address, NULL, bytes, (size_t)size}};
    return move_messages(d, both + (reads && is_short), reads && !is_short ? 2 : 1);
}

static int use_smbus(i2cdev *d, unsigned address, exchange *x)
{
    struct i2c_smbus_ioctl_data how;
    union i2c_smbus_data data = {.block = {0}};
    if (!exchange_take(x, &how, sizeof how) || how.read_write > I2C_SMBUS_READ ||
        (smbus_data_size(&how) && !how.data)) {
        return -EINVAL;
    }
    bool reads = how.read_write == I2C_SMBUS_READ;
    if (how.size == I2C_SMBUS_BLOCK_PROC_CALL || (how.size == I2C_SMBUS_BLOCK_DATA && reads)) {
        return -EOPNOTSUPP;
    }
    exchange_take(x, &data, smbus_data_size(&how));
    if (how.size == I2C_SMBUS_I2C_BLOCK_BROKEN && reads) {
        data.block[0] = I2C_SMBUS_BLOCK_MAX;
    }
    bool is_word = how.size == I2C_SMBUS_WORD_DATA || how.size == I2C_SMBUS_PROC_CALL;
    data.word = is_word ? htole16(data.word) : data.word;
    int result = move_smbus(d, address, &how, &data);
    data.word = is_word ? le16toh(data.word) : data.word;
    return result ? result : exchange_give(x, &data, sizeof data);
}

int i2cdev_call(i2cdev *d, uint16_t *address, exchange *x)
{
    if (x->call.kind != CALL_IOCTL) {
        return read_or_write(d, *address, x);
    }
    switch (x->call.request) {
    case I2C_SLAVE:
    case I2C_SLAVE_FORCE:
        *address = x->call.argument > LAST_ADDRESS ? *address : (uint16_t)x->call.argument;
        return x->call.argument > LAST_ADDRESS ? -EINVAL : 0;
    case I2C_TENBIT:
    case I2C_PEC:
        return x->call.argument ? -EOPNOTSUPP : 0;
    case I2C_RETRIES:
    case I2C_TIMEOUT:
        return 0;
    case I2C_FUNCS:
        return exchange_give(x, &(unsigned long){FUNCTIONS}, sizeof(unsigned long));
    case I2C_RDWR:
        return move_combined(d, x);
    case I2C_SMBUS:
        return use_smbus(d, *address, x);
    default:
        return -ENOTTY;
    }
}
