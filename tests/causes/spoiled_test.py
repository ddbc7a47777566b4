"""Each sample, spoiled in each way, has that fault named and no other."""
import json
import unittest

import spoiling
from support import ROOT, ProgramTest

GUESSES = {"wiring", "pixel-format", "window-underrun", "wrong-chip"}
SAMPLES = {path.parent.name: spoiling.parse(path.read_text())
           for path in sorted((ROOT / "traces").glob("*/demo.trace"))}
WITHOUT_SPI4 = ("hd66772",)


class Spoiled(ProgramTest):
    def diagnostics(self, trace):
        report = self.lcdemu("check", "--json", "-", stdin=trace, status=None)
        return json.loads(report.out)["diagnostics"]

    def assert_told(self, trace, words, code="wiring"):
        found = self.diagnostics(trace)
        guesses = [d for d in found if d["code"] in GUESSES]
        self.assertEqual([d["code"] for d in guesses], [code] if words else [], guesses)
        if words:
            self.assertIn(words, guesses[0]["message"])
            self.assertEqual(found[0], guesses[0])
            self.assertEqual(guesses[0]["count"], 1)
        if words and code == "wiring":
            self.assertNotIn("looks like", json.dumps(found))

    def test_faults_of_the_wires(self):
        for seed, (chip, traffic) in enumerate(SAMPLES.items()):
            for bus in ("8080-8", "spi4")[:1 if chip in WITHOUT_SPI4 else 2]:
                for name, words, trace in spoiling.faults(spoiling.on_bus(traffic, bus), seed):
                    with self.subTest(chip=chip, bus=bus, fault=name):
                        self.assert_told(trace, words)

    def test_the_bytes_of_16_bit_words_exchanged(self):
        def exchange(dc, words):
            return dc, [words[i ^ 1] for i in range(len(words))]
        for chip in ("st7775r", "ili9225", "hd66772", "tr7707"):
            with self.subTest(chip):
                traffic = spoiling.each_write(spoiling.on_bus(SAMPLES[chip], "8080-8"), exchange)
                self.assert_told(spoiling.as_text(traffic), "two bytes of each 16-bit word")

    def test_a_few_pixels_with_dc_stuck_low(self):
        for chip, init in (("ssd1306", "8d 14 af"), ("st7565", "a2 2f 25 81 20 af")):
            start = f"chip {chip}\nbus spi4\nreset 10ms\nwait 100ms\ncmd {init} b1 10 08\n"
            self.assert_told(start, None)
            self.assert_told(start + "data ff 81*6 ff\n", None)
            self.assert_told(start + "cmd ff 81*6 ff\n", "always low")

    def test_an_idle_strobe_is_exchanged_and_not_inverted(self):
        registers = ((0x01, 0x011c), (0x03, 0x1030), (0x10, 0x0800), (0x11, 0x103b), (0x07, 0x1017),
                     (0x36, 9), (0x37, 8), (0x38, 9), (0x39, 8), (0x20, 8), (0x21, 8), (0x22, 0))
        self.assert_told("chip st7775r\nbus 8080-16\nreset 10ms\nwait 130ms\n" + "".join(
            f"pins cs=0 dc={dc}\nwait 1us\npins rd=0 data={word:x}\nwait 1us\n"
            "pins rd=1\nwait 1us\npins cs=1\nwait 20ms\n"
            for pair in registers for dc, word in enumerate(pair)), "WR and RD exchanged")

    def test_i2c_without_control_bytes(self):
        for chip in ("ssd1306", "sh1106", "st7567"):
            with self.subTest(chip):
                trace = spoiling.as_text(spoiling.on_bus(SAMPLES[chip], "i2c"), lambda dc, words: (
                    "\n".join(f"xfer 78 {word:02x}" for word in words) if not dc else ""))
                self.assert_told(trace, "control byte")

    def test_words_of_the_other_length(self):
        def clock_out(bits):
            def write(dc, words):
                return "\n".join(
                    f"pins cs=0 dc={dc}\nwait 1us\n" + "".join(
                        f"pins sck=0 sda={(dc << 8 | word) >> bit & 1}\nwait 1us\n"
                        "pins sck=1\nwait 1us\n" for bit in reversed(range(bits)))
                    + "pins cs=1\nwait 1us" for word in words[:8])
            return write
        for bus, bits in (("spi4", 9), ("spi3", 8)):
            trace = spoiling.as_text(spoiling.on_bus(SAMPLES["st7789"], bus), clock_out(bits))
            self.assert_told(trace, f"words of {bits} bits")

    def test_a_driver_of_another_family(self):
        for driver, chip, title in (("ssd1306", "st7789", "SSD1306"), ("ili9225", "st7735", "9225"),
                                    ("ili9341", "st7775r", "ILI9341"),
                                    ("st75256", "ssd1306", "ST75256")):
            with self.subTest(driver=driver, chip=chip):
                traffic = spoiling.on_bus(SAMPLES[driver], "spi4")._replace(chip=chip)
                self.assert_told(spoiling.as_text(traffic), title, "wrong-chip")


if __name__ == "__main__":
    unittest.main()
