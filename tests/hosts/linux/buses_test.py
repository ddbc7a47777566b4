"""spidev and i2c-dev, call by call, and the time between the calls."""
import unittest

from programs import DCS, LinuxTest

US = 10 ** 6  # picoseconds
SLPOUT, DISPON = "11", "29"


class SpiTest(LinuxTest):
    def test_settings_belong_to_the_device(self):
        told = self.python(DCS, """
            a, b, other = Spi(), Spi(), Spi("/dev/spidev0.1")
            a.set(MODE, 3); a.set(LSB_FIRST, 1); a.set(BITS, 16); a.set(SPEED, 1234567)
            print(*map(b.get, (MODE, MODE32, LSB_FIRST, BITS, SPEED)))
            print(*map(other.get, (MODE, BITS, SPEED)))
            print(error_of(a.set, MODE32, 0x200), error_of(a.set, BITS, 33),
                  error_of(a.set, SPEED, 0), error_of(a.set, (9, "B"), 0), a.get(BITS))""")
        self.assertEqual(" ".join(told),
                         "11 11 1 16 1234567 0 8 500000 EINVAL EINVAL EINVAL ENOTTY 16")

    def test_the_kernels_limit_is_for_each_direction_of_a_message(self):
        told = self.python(DCS, """
            spi, half = Display().spi, {"tx": bytes(2049)}
            print(error_of(os.write, spi.fd, bytes(4097)), error_of(os.read, spi.fd, 10 ** 6),
                  error_of(spi.message, half, half), error_of(spi.message, {"tx": bytes(10 ** 6)}),
                  error_of(spi.message, {"tx": bytes(4096)}, {"rx": 4096}),
                  error_of(spi.message, {"tx": bytes(3), "bits": 16}),
                  error_of(ioctl, spi.fd, 1, 0x6b, 0, struct.pack("QQI12x", 8, 0, 4)),
                  open("/sys/module/spidev/parameters/bufsiz").read())""")
        self.assertEqual(" ".join(told),
                         "EMSGSIZE EMSGSIZE EMSGSIZE EMSGSIZE none EINVAL EFAULT 4096")

    def test_speed_delay_and_cs_change(self):
        self.python(DCS, """
            spi = Display(hertz=1000000).spi
            spi.message({"tx": b"\\0", "delay": 100}, {"tx": b"\\0", "hz": 250000, "cs_change": 1},
                        {"tx": b"\\0", "cs_change": 1})
            spi.message({"tx": b"\\0"})""")
        rises = [time for time, level in self.edges("sck") if level]
        self.assertEqual([rises[7] - rises[0], rises[15] - rises[8]], [7 * US, 28 * US])
        self.assertAlmostEqual(rises[8] - rises[7], 102.5 * US, delta=US)
        self.assertEqual([(sum(rise < time for rise in rises), level)
                          for time, level in self.edges("cs")],
                         [(0, 1), (0, 0), (16, 1), (16, 0), (32, 1)])

    def test_modes_bit_orders_and_word_sizes(self):
        for setup, data, commands in (
                ("spi.set(MODE, 3)", r"\x11\x29", [SLPOUT, DISPON]),
                ("spi.set(LSB_FIRST, 1)", r"\x88\x94", [SLPOUT, DISPON]),
                ("spi.set(BITS, 16)", r"\x11\x29", [DISPON, SLPOUT]),
                ("spi.set(MODE, 4)", r"\x11\x29", [])):  # CS_HIGH
            self.python(DCS, f"spi = Display().spi; {setup}; os.write(spi.fd, b'{data}')")
            self.assertEqual(self.commands(), commands, setup)

    def test_the_wrong_mode_fails_as_on_a_board(self):
        self.python(("--check", *DCS), """
            lcd = Display(); lcd.spi.set(MODE, 1); lcd.command(0x2c, b"\\x5a" * 600)""", status=1)
        self.assertIn("[bus-timing]", self.done.err)

    def test_a_clock_that_is_too_fast_is_named(self):
        self.python(("--check", "--chip", "ssd1306", "--pins", "dc=24"),
                    "Display(hertz=100000000).command(0xaf)", status=1)
        self.assertIn("[bus-timing]", self.done.err)

    def test_nine_bit_words_and_a_start_byte(self):
        self.python(("--chip", "st7789", "--bus", "spi3"), """
            Spi().message({"tx": struct.pack("3H", 0x03a, 0x155, 0x029), "bits": 9})""")
        self.assertEqual(self.commands(), ["3A", DISPON])
        told = self.python(("--check", "--chip", "st7775r", "--bus", "spi-start"), """
            spi = Spi(); spi.set(MODE, 3); time.sleep(0.05)
            os.write(spi.fd, b"\\x70\\0\\0")
            print(spi.message({"tx": b"\\x73"}, {"rx": 3}).hex())""")
        self.assertIn("7775", told[0])

    def test_a_long_read_gives_the_pixels_back(self):
        told = self.python(DCS, """
            lcd = Display(); lcd.command(0x11); time.sleep(0.13)
            pixels = bytes(4 * i % 256 for i in range(300))
            lcd.command(0x3a, b"\\x66"); lcd.command(0x2c, pixels); lcd.dc.set(0)
            lcd.spi.message({"tx": b"\\x2e", "cs_change": 1}); lcd.dc.set(1)
            heard = int.from_bytes(lcd.spi.message({"tx": bytes(302), "rx": 302}), "big")
            print(f"{int.from_bytes(pixels, 'big'):b}" in f"{heard:b}")""")
        self.assertEqual(told, ["True"])

    def test_only_one_device_is_the_display(self):
        source = """
            lcd, touch = Display(), Spi("/dev/spidev0.1")
            lcd.command(0x11); lcd.dc.set(0); os.write(touch.fd, b"\\x29")"""
        self.python(DCS, source)
        self.assertEqual(self.commands(), [SLPOUT])
        self.assertIn("taken to be on /dev/spidev0.0", self.done.err)
        self.python(("--chip", "st7789", "--pins", "dc=24,cs=7"), source)
        self.assertEqual(self.commands(), [DISPON])
        self.assertNotIn("lcdemu: warning", self.done.err)


class I2cTest(LinuxTest):
    OLED = ("--chip", "ssd1306", "--set", "address=3c")

    def test_plain_transfers_and_errors(self):
        told = self.python(("--check", *self.OLED), """
            oled, nobody = i2c(), i2c(0x3d)
            print(os.write(oled, b"\\0\\xaf"), os.read(oled, 1)[0] & 0x40,
                  os.write(oled, b"\\x40" * 9000))
            print(error_of(os.write, nobody, b"\\0"), error_of(os.read, nobody, 1),
                  error_of(i2c, 0x80), error_of(fcntl.ioctl, oled, I2C_RDWR, bytes(16)),
                  error_of(fcntl.ioctl, oled, I2C_SMBUS, struct.pack("BBIP", 1, 0, 2, 0)),
                  error_of(fcntl.ioctl, oled, 0x7ff))""")
        self.assertEqual(" ".join(told),
                         "2 0 8192 EREMOTEIO EREMOTEIO EINVAL EINVAL EINVAL ENOTTY")

    def test_the_clock(self):
        for option, period in (((), 10 * US), (("--i2c-clock", "400kHz"), 2.5 * US)):
            self.python(("--check", *self.OLED, *option), "os.write(i2c(), b'\\0')")
            rises = [time for time, level in self.edges("sck") if level]
            self.assertEqual(rises[17] - rises[1], 16 * period)

    def test_a_display_on_spi_does_not_answer(self):
        self.assertEqual(self.python(DCS, "print(error_of(os.write, i2c(), b'1'))"), ["EREMOTEIO"])
        self.assertIn("uses I2C, but the display is on spi4", self.done.err)


class TimeTest(LinuxTest):
    def test_a_sleep_passes_on_the_display(self):
        self.python(("--chip", "st7735", "--pins", "dc=24"), """
            lcd = Display(); lcd.command(0x11); time.sleep(0.13); lcd.command(0x29)""")
        self.assertNotIn("too-soon", self.done.err)
        self.assertGreater(self.edges("cs")[3][0] - self.edges("cs")[2][0], 130_000 * US)

    def test_a_missing_sleep_is_named(self):
        self.python(("--chip", "st7735", "--pins", "dc=24"), """
            Display().spi.message({"tx": b"\\x01", "cs_change": 1}, {"tx": b"\\x11"})""")
        self.assertIn("too-soon", self.done.err)

    def test_calls_of_other_threads_do_not_shorten_a_sleep(self):
        self.python(("--chip", "st7735", "--pins", "dc=24,rst=25"), """
            import threading
            lcd, rst = Display(), Lines([25], OUTPUT, 1)
            sleeper = threading.Thread(target=lambda: (rst.set(0), time.sleep(0.1), rst.set(1)))
            sleeper.start()
            while sleeper.is_alive():
                lcd.dc.set(0); lcd.dc.set(1)""")
        (_, _), (fell, _), (rose, _) = self.edges("rst")
        self.assertGreater(rose - fell, 100_000 * US)

    def test_pauses_name_frames(self):
        self.python((*DCS, "--frame-when-idle", "1s", "--frames", "."), """
            lcd = Display(); lcd.command(0x11); time.sleep(0.13); lcd.command(0x29)
            while not os.path.exists("idle-0001.png"):
                time.sleep(0.01)
            lcd.command(0x21)""")
        self.assertTrue((self.folder / "idle-0002.png").exists())


if __name__ == "__main__":
    unittest.main()
