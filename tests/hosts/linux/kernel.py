"""For the programs under test: the kernel's interfaces, written out from its headers."""
import ctypes
import errno
import fcntl
import os
import struct

I2C_SLAVE, I2C_FUNCS, I2C_RDWR, I2C_SMBUS = 0x703, 0x705, 0x707, 0x720
MODE, LSB_FIRST, BITS, SPEED, MODE32 = (1, "B"), (2, "B"), (3, "B"), (4, "I"), (5, "I")
ACTIVE_LOW, INPUT, OUTPUT, RISING, FALLING = 0x02, 0x04, 0x08, 0x10, 0x20
OPEN_DRAIN, PULL_UP, PULL_DOWN = 0x40, 0x100, 0x200


def ioctl(descriptor, direction, magic, number, data):
    data = bytearray(data)
    libc = ctypes.CDLL(None, use_errno=True)
    request = direction << 30 | len(data) << 16 | magic << 8 | number
    result = libc.ioctl(descriptor, request, (ctypes.c_char * len(data)).from_buffer(data))
    if result < 0:
        raise OSError(ctypes.get_errno(), "ioctl")
    return result, data


def error_of(function, *arguments, **options):
    try:
        function(*arguments, **options)
    except OSError as error:
        return errno.errorcode[error.errno]
    return "none"


class Spi:
    def __init__(self, path="/dev/spidev0.0"):
        self.fd = os.open(path, os.O_RDWR)

    def set(self, setting, value):
        ioctl(self.fd, 1, 0x6b, setting[0], struct.pack(setting[1], value))

    def get(self, setting):
        return struct.unpack(setting[1],
                             ioctl(self.fd, 2, 0x6b, setting[0], struct.pack(setting[1], 0))[1])[0]

    def message(self, *transfers):
        """Each is a dict of tx, rx (a length), hz, delay, bits and cs_change."""
        table, buffers = b"", []
        for t in transfers:
            size = t.get("rx") or len(t["tx"])
            tx, rx = (ctypes.create_string_buffer(t.get("tx", b""), size) for _ in range(2))
            buffers.append((tx, rx))
            table += struct.pack("QQIIHBB4x", ctypes.addressof(tx) * ("tx" in t),
                                 ctypes.addressof(rx) * ("rx" in t), size, t.get("hz", 0),
                                 t.get("delay", 0), t.get("bits", 0), t.get("cs_change", 0))
        assert ioctl(self.fd, 1, 0x6b, 0, table)[0] == sum(len(tx) for tx, _ in buffers)
        return b"".join(rx.raw for (_, rx), t in zip(buffers, transfers) if "rx" in t)


def config(flags, values):
    return struct.pack("QI20xI4xQQ216x", flags, 1, 2, values, 2 ** 64 - 1)


class Lines:
    """Through the second GPIO interface."""

    def __init__(self, lines, flags, values=0, chip="/dev/gpiochip0"):
        with open(chip, "rb", buffering=0) as file:
            request = (struct.pack("64I", *lines, *[0] * (64 - len(lines))) +
                       struct.pack("32s272sI28x", b"test", config(flags, values), len(lines)))
            self.fd, = struct.unpack("i", ioctl(file.fileno(), 3, 0xb4, 7, request)[1][-4:])

    def set(self, bits, mask=2 ** 64 - 1):
        ioctl(self.fd, 3, 0xb4, 0xf, struct.pack("QQ", bits, mask))

    def get(self, mask=2 ** 64 - 1):
        return struct.unpack("Q8x", ioctl(self.fd, 3, 0xb4, 0xe, struct.pack("QQ", 0, mask))[1])[0]

    def configure(self, flags, values=0):
        ioctl(self.fd, 3, 0xb4, 0xd, config(flags, values))

    def event(self):
        """The time, the edge, the line and the number."""
        return struct.unpack("QIII28x", os.read(self.fd, 48))


class Display:
    """One with DCS commands, on SPI with D/C on line 24."""

    def __init__(self, hertz=4_000_000, **options):
        self.dc, self.spi = Lines([24], OUTPUT), Spi(**options)
        self.spi.set(SPEED, hertz)

    def command(self, code, data=b""):
        for level, part in enumerate((bytes([code]), data)):
            self.dc.set(level)
            for at in range(0, len(part), 4096):
                os.write(self.spi.fd, part[at:at + 4096])


def i2c(address=0x3c):
    descriptor = os.open("/dev/i2c-1", os.O_RDWR)
    fcntl.ioctl(descriptor, I2C_SLAVE, address)
    return descriptor
