"""Keys of a real window move the pins of firmware and of a Linux program."""
import shutil
import subprocess
import sys
import unittest

from desktop import Desktop
from support import BUILD, HANG, LCDEMU, ProgramTest

FIRMWARE = """#include <avr/interrupt.h>
#include <avr/sleep.h>
static void say(char c) {
    UDR0 = c; UDR0 = '\\n'; loop_until_bit_is_set(UCSR0A, TXC0); UCSR0A = _BV(TXC0);
}
EMPTY_INTERRUPT(PCINT2_vect)
int main(void) {
    UCSR0B = _BV(TXEN0); PORTD = 4; PCMSK2 = 12; PCICR = 4; TWCR = _BV(TWEN);
    SMCR = SLEEP_MODE_PWR_DOWN | 1;
    for (;;) { say('0' + (PIND >> 2 & 3)); sei(); sleep_cpu(); cli(); }
}"""

PROGRAM = """import queue, RPi.GPIO as GPIO
GPIO.setmode(GPIO.BCM)
GPIO.setup(2, GPIO.IN, GPIO.PUD_UP); GPIO.setup(3, GPIO.IN, GPIO.PUD_DOWN)
edges = queue.Queue()
for line in (2, 3):
    GPIO.add_event_detect(line, GPIO.BOTH, edges.put)
while True:
    print(GPIO.input(2) + 2 * GPIO.input(3), flush=True)
    edges.get()"""


@unittest.skipUnless(shutil.which("Xvfb") and shutil.which("xdotool") and
                     (BUILD / "lcdemu-window.so").exists(), "needs the window, Xvfb and xdotool")
class KeysTest(ProgramTest):
    def press_both(self, *words):
        """The program prints two pins as a number, at first and after each change."""
        desktop = Desktop()
        self.addCleanup(desktop.close)
        with subprocess.Popen([LCDEMU, "run", "--chip", "ssd1306", *words], cwd=self.folder,
                              env=desktop.environment, text=True, stdin=subprocess.DEVNULL,
                              stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as run:
            try:
                self.assertEqual(run.stdout.readline(), "1\n")
                desktop.xdotool("mousemove", 800, 400)  # in the window, and off the glass
                desktop.see("Ctrl")
                for move, key, pins in (("keydown", "Up", 0), ("keydown", "q", 2),
                                        ("keyup", "Up", 3), ("keyup", "q", 1)):
                    desktop.xdotool(move, key)
                    self.assertEqual(run.stdout.readline(), f"{pins}\n")
                desktop.press("ctrl+q")
                self.assertEqual(run.wait(HANG), 0)
            finally:
                run.kill()

    @unittest.skipUnless(shutil.which("avr-gcc") and (BUILD / "lcdemu-avr").exists(), "needs AVR")
    def test_they_wake_firmware(self):
        subprocess.run(["avr-gcc", "-mmcu=atmega328p", "-Os", self.write("main.c", FIRMWARE), "-o",
                        self.folder / "main.elf"], check=True)
        self.press_both("--board", "uno", "--keys", "up=2,q=3:high", "main.elf")

    @unittest.skipUnless((BUILD / "hosts").exists(), "needs Linux")
    def test_they_make_gpio_events(self):
        self.press_both("--keys", "up=2,q=3", "--", sys.executable, "-B", "-c", PROGRAM)


if __name__ == "__main__":
    unittest.main()
