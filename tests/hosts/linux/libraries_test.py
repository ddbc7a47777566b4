"""Debian's own libraries and tools, unmodified. Each picture is computed here, not by lcdemu."""
import os
import shutil
import unittest

from programs import DEBIAN_PYTHON, LinuxTest, needs

PINS = ("--pins", "dc=24,rst=25")

# Neither is the same when it is mirrored or turned.
DOT = "lambda x, y: 255 * ((x * x + 3 * y * x + y) // 64 % 2)"
COLOUR = "lambda x, y: (x % 256, y % 256, (x * y + 128) % 256)"


def dots(width=128, height=64):
    dot = eval(DOT)
    return bytes(dot(x, y) for y in range(height) for x in range(width))


def colours(width, height, bits=(6, 6, 6)):
    """As the glass shows them: five bits become six, and six become eight."""
    def shown(value, kept):
        six = value >> 2 if kept == 6 else value >> 3 << 1 | value >> 7
        return six << 2 | six >> 4
    colour = eval(COLOUR)
    return bytes(shown(value, kept) for y in range(height) for x in range(width)
                 for value, kept in zip(colour(x, y), bits))


@needs("luma.oled", "luma.lcd", "spidev", "smbus2")
class LumaTest(LinuxTest):
    def show(self, options, device, pixel, before=""):
        self.python(("--check", *options), f"""
            from PIL import Image
            from luma.core.interface.serial import *
            from luma.lcd.device import *
            from luma.oled.device import *
            {before}
            device = {device}
            device.persist = True
            image, pixel = Image.new(device.mode, device.size), {pixel}
            image.putdata([pixel(x, y) for y in range(device.height) for x in range(device.width)])
            device.display(image)""", DEBIAN_PYTHON)
        self.assertNotRegex(self.done.err, r"lcdemu: warning|\[(wiring|bus-timing|incomplete)\]")
        return self.picture().rgb

    def test_oled_on_each_of_its_buses(self):
        for chip, pins, bus in (
                ("ssd1306", (), "i2c()"),
                ("sh1106", ("--i2c-clock", "200kHz"), "i2c(address=0x3d)"),
                ("ssd1306", PINS, "spi()"),
                ("sh1106", ("--pins", "dc=24,rst=25,cs=7"), "spi(device=1, bus_speed_hz=2000000)"),
                ("ssd1306", ("--pins", "dc=24,rst=25,cs=5"), "gpio_cs_spi(gpio_CS=5)"),
                ("ssd1306", ("--pins", "dc=24,sck=11,sda=10,cs=8"),
                 "bitbang(SCLK=11, SDA=10, CE=8, DC=24)")):
            with self.subTest(bus):
                self.assertEqual(self.show(("--chip", chip, *pins), f"{chip}({bus})", DOT)[::3],
                                 dots())

    def test_lcd_with_a_dimmed_backlight(self):
        shown = self.show(("--chip", "st7789", "--panel", "ips240x240", *PINS),
                          "st7789(spi(bus_speed_hz=32000000), pwm_frequency=200)", COLOUR,
                          "import RPi.GPIO as G; G.setmode(G.BCM); G.setup(18, G.OUT)")
        wanted = colours(240, 240)  # its MADCTL turns the picture by a quarter
        self.assertEqual(shown, b"".join(wanted[3 * (240 * (239 - x) + y):][:3]
                                         for y in range(240) for x in range(240)))

    def test_it_is_told_of_a_missing_device(self):
        self.python(("--chip", "ssd1306", "--set", "address=3d"), """
            from luma.core.interface.serial import i2c
            i2c().command(0xaf)""", DEBIAN_PYTHON, status=1)
        self.assertIn("DeviceNotFoundError", self.done.err)
        self.assertIn("nobody acknowledged the I2C address 3Ch", self.done.err)


class DriverTest(LinuxTest):
    def draw(self, helpers):
        """`helpers` defines dc(), rst(), send() and transfer()."""
        options = ("--check", "--chip", "ili9341", "--panel", "bare", *PINS)
        told = self.python(options, helpers + f"""
            def command(code, data=b""):
                dc(0); send([code]); dc(1)
                for at in range(0, len(data), 4096):
                    send(list(data[at:at + 4096]))
            rst(0); time.sleep(0.001); rst(1); time.sleep(0.13)
            command(0x11); time.sleep(0.13)
            command(0x3a, b"\\x55")
            pixels = (({COLOUR})(x, y) for y in range(320) for x in range(240))
            command(0x2c, b"".join((r >> 3 << 11 | g >> 2 << 5 | b >> 3).to_bytes(2, "big")
                                   for r, g, b in pixels))
            command(0x29)
            dc(0); print(hex(transfer([0x0a, 0])[1]))""", DEBIAN_PYTHON)
        self.assertEqual(told, ["0x9c"])  # booster on, awake, normal mode, display on
        self.assertEqual(self.picture().rgb, colours(240, 320, (5, 6, 5)))
        self.assertNotIn("warning", self.done.err)

    @needs("spidev", "gpiod")
    def test_spidev_with_libgpiod(self):
        self.draw("""
            import gpiod, spidev
            chip = gpiod.Chip("pinctrl-bcm2711")
            lines = chip.get_line(24), gpiod.find_line("GPIO25")
            for line in lines:
                line.request("test", gpiod.LINE_REQ_DIR_OUT)
            dc, rst = (line.set_value for line in lines)
            spi = spidev.SpiDev(0, 0)
            spi.max_speed_hz, spi.mode = 6000000, 3
            send, transfer = spi.xfer2, spi.xfer2""")

    @needs("periphery")
    def test_periphery(self):
        self.draw("""
            from periphery import GPIO, SPI
            lines = GPIO("/dev/gpiochip0", 24, "out"), GPIO("/dev/gpiochip0", "GPIO25", "high")
            dc, rst = (lambda level, line=line: line.write(bool(level)) for line in lines)
            spi = SPI("/dev/spidev0.0", 0, 6000000)
            send = transfer = spi.transfer""")

    @needs("periphery")
    def test_periphery_reads_in_a_combined_transfer(self):
        told = self.python(("--check", "--chip", "st75256", "--set", "start=on"), """
            from periphery import I2C
            bus = I2C("/dev/i2c-1")
            bus.transfer(0x3c, [I2C.Message([0x80, 0x30, 0x80, 0x5c, 0x40, 0x81, 0x2d])])
            answer = I2C.Message([0, 0, 0], read=True)
            bus.transfer(0x3c, [I2C.Message([0x80, 0x5d, 0x40]), answer])
            print(bytes(answer.data[1:]).hex())""", DEBIAN_PYTHON)
        self.assertEqual(told, ["812d"])

    @needs("gpiod", "periphery")
    def test_the_frame_pulse_as_an_event(self):
        told = self.python(("--chip", "st7789", "--pins", "dc=24,te=23"), """
            import gpiod, periphery
            lcd = Display()
            lcd.command(0x11); time.sleep(0.13); lcd.command(0x35, b"\\0")
            line = gpiod.Chip("0").get_line(23)
            line.request("test", gpiod.LINE_REQ_EV_RISING_EDGE)
            first, second = line.event_read(), line.event_read()
            print(first.type == first.RISING_EDGE,
                  round(1 / (second.sec - first.sec + (second.nsec - first.nsec) / 1e9), -1))
            line.release()
            te = periphery.GPIO("/dev/gpiochip0", 23, "in", edge="falling")
            print(te.poll(60), te.read_event().edge)""", DEBIAN_PYTHON)
        self.assertEqual(told, ["True", "60.0", "True", "falling"])


@unittest.skipUnless(shutil.which("i2cset", path=os.defpath + ":/usr/sbin"), "needs i2c-tools")
class ToolsTest(LinuxTest):
    OLED = ("--check", "--chip", "ssd1306", "--panel", "bare", "--set", "address=3c,ram=0")

    def test_each_way_to_write(self):
        self.run_program(self.OLED, "sh", "-ec", """
            i2cset -y 1 0x3c 0 0x8d 0x14 0xaf i
            i2cset -y 1 0x3c 0x40 0x01
            i2cset -y 1 0x3c 0x40 0x0302 w
            i2cset -y 1 0x3c 0x40 4 5 6 i
            i2cset -y 1 0x3c 0x40 8 9 s
            i2ctransfer -y 1 w3@0x3c 0x40 10 11 w2 0x40 12""")
        columns = [1, 2, 3, 4, 5, 6, 2, 8, 9, 10, 11, 12] + [0] * 116  # 2 is the block's length
        self.assertEqual(self.picture().rgb[:3 * 128 * 8:3],
                         bytes(255 * (column >> y & 1) for y in range(8) for column in columns))

    def test_a_scan_and_reads(self):
        told = self.run_program(self.OLED[1:], "sh", "-c", """
            i2cdetect -y 1 | cut -c5- | tail -n +2 | tr -d -
            i2cget -y 1 0x3c; i2cset -y 1 0x3c 0 0xaf; i2cget -y 1 0x3c 0
            i2ctransfer -y 1 w1@0x3d 0 || echo failed""")
        self.assertEqual(told[0::3], ["3c", "failed"])
        self.assertEqual([int(status, 16) & 0x40 for status in told[1:3]], [0x40, 0])  # off, on
        self.assertIn("Remote I/O error", self.done.err)


if __name__ == "__main__":
    unittest.main()
