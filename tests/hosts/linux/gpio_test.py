"""The GPIO character device in its second version, and the stand-in for RPi.GPIO."""
import unittest

from programs import DCS, LinuxTest

WITH_TE = ("--chip", "st7789", "--pins", "dc=24,te=23")
PULSING = """
            lcd = Display(); lcd.command(0x11); time.sleep(0.13); lcd.command(0x35, b"\\0")"""


class LinesTest(LinuxTest):
    def test_levels(self):
        self.assertEqual(self.python((*DCS, "--keys", "a=5,b=6:high,c=300"), """
            out = Lines([1, 2, 3], OUTPUT, 0b101); out.set(0b010, 0b011)
            low = Lines([24], OUTPUT | ACTIVE_LOW, 0)
            print(out.get(), out.get(0b100), low.get(), Lines([10], INPUT | PULL_UP).get(),
                  Lines([11], INPUT | PULL_DOWN).get(), Lines([5, 6, 300], INPUT).get())
            low.configure(OUTPUT, 0)"""), "6 4 0 1 0 5".split())
        self.assertEqual([level for _, level in self.edges("dc")], [1, 0])

    def test_what_the_kernel_refuses(self):
        told = self.python(DCS, """
            held = Lines([4], INPUT)
            print(error_of(Lines, [3, 4], INPUT), error_of(Lines, [3, 3], INPUT),
                  error_of(Lines, [58], INPUT), error_of(Lines, [], INPUT),
                  error_of(Lines, [3], INPUT | OUTPUT), error_of(Lines, [3], OUTPUT | RISING),
                  error_of(held.set, 1), error_of(held.get, 2), error_of(os.read, held.fd, 8))
            os.set_blocking(held.fd, False)
            print(error_of(held.event))
            for _ in range(300):
                os.close(held.fd)
                held = Lines([4], OUTPUT)""")
        self.assertEqual(" ".join(told),
                         "EBUSY EBUSY EINVAL EINVAL EINVAL EINVAL EPERM EINVAL EINVAL EAGAIN")

    def test_line_info(self):
        told = self.python(DCS, """
            held, chip = Lines([24], OUTPUT | OPEN_DRAIN), os.open("/dev/gpiochip4", 0)
            info = ioctl(chip, 3, 0xb4, 5, struct.pack("64xI188x", 24))[1]
            name, consumer, flags = struct.unpack_from("32s32s8xQ", info)
            print(name.strip(b"\\0").decode(), consumer.strip(b"\\0").decode(), hex(flags))""")
        self.assertEqual(told, ["GPIO24", "test", "0x49"])

    def test_the_frame_pulse_polled_and_as_events(self):
        self.assertEqual(self.python(WITH_TE, PULSING + """
            te = Lines([23], INPUT)
            for level in (0, 1, 0):
                while te.get() != level:
                    pass
            te.configure(INPUT | RISING | FALLING)
            events = [te.event() for _ in range(4)]
            print(round(1e9 / (events[2][0] - events[0][0]), -1), events[0][1] + events[1][1],
                  events[3][2:])"""), ["60.0", "3", "(23,", "4)"])

    def test_a_parallel_bus_with_a_read(self):
        told = self.python(("--check", "--chip", "st7775r", "--pins",
                            "data=12..19,dc=0,wr=1,rd=2,frame=3", "--frames", "."), """
            control, data = Lines([0, 1, 2, 3], OUTPUT, 6), Lines(range(12, 20), OUTPUT)
            time.sleep(0.05)
            for _ in range(2):
                control.set(4); control.set(6)
            data.configure(INPUT); control.set(7)
            for _ in range(2):
                control.set(3); print(hex(data.get())); control.set(7)
            control.set(15)""")
        self.assertEqual(told, ["0x77", "0x75"])
        self.assertTrue((self.folder / "001.png").exists())

    def test_a_line_that_is_never_driven_is_named(self):
        self.python(("--chip", "st7789", "--pins", "dc=22"), "Display().command(0x29)")
        self.assertRegex(self.done.err, "never drove GPIO22 for dc; it drives .*: 24")


class StandInTest(LinuxTest):
    def test_outputs_by_the_headers_numbers(self):
        self.assertEqual(self.python(("--chip", "st7789", "--pins", "dc=24,rst=25"), """
            import RPi.GPIO as GPIO
            GPIO.setmode(GPIO.BOARD)
            GPIO.setup([18, 22], GPIO.OUT, initial=GPIO.HIGH)
            GPIO.output((18, 22), (0, 1)); GPIO.output(22, False)
            GPIO.setup(7, GPIO.IN, pull_up_down=GPIO.PUD_UP)
            print(GPIO.input(7), GPIO.input(18), GPIO.gpio_function(18) == GPIO.OUT)
            for wrong in (lambda: GPIO.output(7, 1), lambda: GPIO.setup(1, GPIO.IN),
                          lambda: GPIO.setmode(GPIO.BCM)):
                try:
                    wrong()
                except Exception as error:
                    print(type(error).__name__)
            Lines([24], OUTPUT, 1)  # RPi.GPIO holds no line
            GPIO.cleanup()
            print(GPIO.getmode())"""), "1 0 True RuntimeError ValueError ValueError None".split())
        self.assertEqual([[level for _, level in self.edges(pin)] for pin in ("dc", "rst")],
                         [[0, 1, 0, 1], [1, 0, 1]])

    def test_edges(self):
        self.assertEqual(self.python(WITH_TE, PULSING + """
            import queue, RPi.GPIO as GPIO
            GPIO.setmode(GPIO.BCM); GPIO.setup([23, 4], GPIO.IN)
            print(GPIO.wait_for_edge(23, GPIO.RISING), GPIO.wait_for_edge(4, GPIO.BOTH, timeout=5))
            calls = queue.Queue()
            GPIO.add_event_detect(23, GPIO.FALLING, calls.put, bouncetime=20)
            print(calls.get(), GPIO.event_detected(23))
            GPIO.remove_event_detect(23)
            print(GPIO.event_detected(23))"""), "23 None 23 True False".split())


if __name__ == "__main__":
    unittest.main()
