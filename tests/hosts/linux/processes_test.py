"""Threads, child processes, other files, installation, and programs that cannot be reached."""
import os
import shutil
import subprocess
import sys
import unittest

from programs import DCS, HERE, LinuxTest
from support import BUILD, HANG, LCDEMU

OLED = ("--chip", "ssd1306", "--panel", "bare")


class ProcessTest(LinuxTest):
    def build(self, *flags):
        return subprocess.run([os.environ.get("CC", "cc"), "-O2", "-D_FORTIFY_SOURCE=2", "-pthread",
                               *flags, HERE / "crowd.c", "-o", self.folder / "crowd"],
                              capture_output=True).returncode == 0

    def test_threads_and_children_share_a_descriptor(self):
        self.assertTrue(self.build())
        self.run_program(("--check", *OLED), "./crowd")
        self.assertEqual(self.picture().rgb[::3],
                         bytes(255 * (x >> y % 8 & 1) for y in range(64) for x in range(128)))

    def test_a_static_program_is_told_why(self):
        if not self.build("-static"):
            self.skipTest("cannot link statically")
        self.run_program(OLED, "./crowd", status=1)
        self.assertIn("./crowd is statically linked", self.done.err)

    def test_a_shell_redirects_and_a_line_keeps_its_level(self):
        self.run_program(DCS, "sh", "-ec", f"""
            dc() {{ {sys.executable} -c "from kernel import *; Lines([24], OUTPUT, $1)"; }}
            exec 3> /dev/spidev0.0
            dc 0; env printf '\\72' >&3; dc 1; printf '\\125' | cat >&3
            dc 0; printf '\\51' > /dev/spidev0.0""")
        self.assertEqual(self.commands(), ["3A", "29"])

    def test_the_devices_show_and_other_files_are_untouched(self):
        told = self.python(DCS, """
            import glob, socket, stat
            print(*sorted(glob.glob("/dev/spidev*")), os.access("/dev/i2c-1", os.W_OK),
                  stat.S_ISCHR(os.stat("/dev/gpiochip0").st_mode), "null" in os.listdir("/dev"))
            print(*(error_of(open, "/dev/" + name) for name in ("spidev0", "i2c-1x", "gpiochip")))
            os.umask(0)
            plain = os.open("i2c-1", os.O_CREAT | os.O_RDWR, 0o640)
            one, other = socket.socketpair()
            print(oct(os.stat("i2c-1").st_mode), error_of(fcntl.ioctl, plain, I2C_SLAVE, 0),
                  os.write(one.fileno(), b"abc"), os.read(other.fileno(), 9))""")
        self.assertEqual(" ".join(told), "/dev/spidev0.0 /dev/spidev0.1 True True True "
                                         "ENOENT ENOENT ENOENT 0o100640 ENOTTY 3 b'abc'")

    def test_a_chip_passes_the_check_of_libgpiod_2(self):
        told = self.python(DCS, """
            realpath = ctypes.CDLL(None).realpath
            realpath.restype = ctypes.c_char_p
            number = os.stat(realpath(b"/dev/gpiochip0", None)).st_rdev
            print(realpath(b"/sys/dev/char/%d:%d/subsystem" % (os.major(number), os.minor(number)),
                           None).decode())""")
        self.assertEqual(told, ["/sys/bus/gpio"])

    def test_the_board_refuses_a_caller_without_the_secret(self):
        told = self.run_program(OLED, "sh", "-c",
                                'LCDEMU_BOARD="${LCDEMU_BOARD%:*}:1" cat /dev/i2c-1 2>&1 || true')
        self.assertIn("denied", told)

    def test_a_child_that_outlives_the_program_does_not_hold_the_run(self):
        self.python(DCS, """
            lcd = Display(); lcd.command(0x29)
            while os.fork() == 0:
                time.sleep(1000)""")
        self.assertEqual(self.commands(), ["29"])

    def test_missing_options_are_named(self):
        for options, cause in (((), "uses SPI, but --chip is missing"),
                               (("--chip", "st7789"), "bus spi4 also needs: dc; it drives .*: 24"),
                               (("--chip", "ssd1306"), "the display is on i2c; .* --pins dc=24")):
            self.python(options, "Display().command(0x29)", status=None)
            self.assertRegex(self.done.err, cause)

    def test_bad_options_are_refused_before_the_start(self):
        for options, cause in ((("--pins", "dc=24"), "--chip is missing"),
                               ((*OLED, "--pins", "dc=PB1"), "'PB1' is no GPIO line"),
                               ((*OLED, "--pins", "dc=4,rst=GPIO4"), "GPIO4 is used twice"),
                               ((*OLED, "--keys", "up=512"), "--keys: '512' is no GPIO line"),
                               ((*OLED, "--i2c-clock", "1"), "--i2c-clock takes")):
            self.assertIn(cause, self.refusal("run", "--headless", *options, "--", "touch", "ran"))
        self.assertFalse((self.folder / "ran").exists())

    def test_it_works_where_it_is_installed(self):
        prefix = self.folder / "with a space"
        subprocess.run([os.environ.get("CMAKE", "cmake"), "--install", BUILD / "src/hosts/linux",
                        "--prefix", prefix], check=True, capture_output=True)
        programs = prefix / os.environ.get("BINDIR", "bin")
        programs.mkdir()
        done = subprocess.run([shutil.copy(LCDEMU, programs), "run", "--headless", *DCS, "--",
                               sys.executable, "-B", "-c", "import RPi.GPIO as G; G.setmode(G.BCM);"
                               "G.setup(24, G.OUT, initial=1); print(G.input(24), G.__file__)"],
                              capture_output=True, text=True, timeout=HANG)
        self.assertTrue(done.stdout.startswith(f"1 {prefix}"), done)


if __name__ == "__main__":
    unittest.main()
