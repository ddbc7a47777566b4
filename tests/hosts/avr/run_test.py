"""The example firmware, the ways a run ends, and what lcdemu-avr refuses."""
import subprocess
import unittest

from board import HERE, BoardTest
from support import BUILD, HANG, ROOT, read_png

EXAMPLES = ROOT / "tools/examples/firmware"
PINS_8080 = "data=PD,dc=PC0,wr=PC1,rd=PC2,cs=PC3,rst=PC4"


class ExamplesTest(BoardTest):
    def run_example(self, name, *words):
        self.build(EXAMPLES / f"{name}.c")
        self.run_firmware(*words, serve=("--strict",))
        picture = read_png(self.folder / "last.png")
        self.assertEqual(picture, read_png(HERE / f"golden/{name}.png"))
        self.assertEqual(picture, self.render("run.trace"))
        return picture

    def test_st7775r_on_8080(self):
        picture = self.run_example("st7775r_8080", "st7775r", "8080-8", PINS_8080)
        for bar in range(8):
            self.assertEqual(picture.at(22 * bar, 0),
                             tuple(255 * (bar >> i & 1) for i in (2, 1, 0)))

    def test_st75256_on_the_spi_unit(self):
        picture = self.run_example("st75256_spi", "st75256", "spi4", "rst=PB0,dc=PB1,cs=PB2",
                                   "--for", "1s")
        greys = [255 - 85 * (((x - 80) ** 2 + (y - 40) ** 2) // 1024 % 4)
                 for y in range(128) for x in range(256)]
        self.assertEqual(picture.rgb[::3], bytes(greys))

    def test_the_id_is_really_read(self):
        self.build(EXAMPLES / "st7775r_8080.c")
        self.run_firmware("st7775r", "8080-8", PINS_8080.replace("rd=PC2", "rd=1"))
        self.assertIn("display-off", self.log())


class EndTest(BoardTest):
    def run_main(self, body, *words, status=0, before=""):
        self.build(f"{before}\nint main(void) {{ {body} }}")
        return self.run_firmware("st7775r", "8080-8", PINS_8080, *words, serve=(), status=status)

    def test_for_ends_a_loop_and_a_sleep_on_time(self):
        for body in ("for (;;) PORTB++;", 'sei(); SMCR = 1; for (;;) asm volatile("sleep");'):
            self.run_main(body, "--for", "250ms")
            self.assertIn('"time_ns":250000000,',
                          "".join(self.lcdemu("state", "run.trace").out.split()))

    def test_the_firmware_is_not_blamed_for_the_word_that_for_cuts(self):
        self.build("""int main(void) {
            DDRB = 0x2e; SPCR = _BV(SPE) | _BV(MSTR); _delay_ms(60);
            for (;;) { PORTB = 0; exchange(0); exchange(0x20);
                       PORTB = 2; exchange(0); exchange(0); }
        }""")
        for microseconds in range(61000, 61010, 2):
            self.to_file("st7775r", "spi4", "dc=PB1,cs=PB2", "--for", f"{microseconds}us")
            self.assertNotRegex(self.lcdemu("check", "out.bin").out, r"warning.*incomplete")

    def test_a_signal_ends_the_run_in_good_order(self):
        self.build("int main(void) { tell('!'); for (;;) PORTB++; }")
        self.serve("--once")
        with subprocess.Popen([BUILD / "lcdemu-avr", "--board=uno", "--connect", self.address,
                               "--chip=ssd1306", "main.elf"], cwd=self.folder,
                              stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
            self.assertEqual(process.stdout.read(1), b"!")
            process.terminate()
            self.assertEqual(process.wait(HANG), 0)
        self.ended()

    def test_hex_runs_as_the_elf_does(self):
        self.build("""#include <avr/eeprom.h>
            #include <avr/pgmspace.h>
            uint8_t EEMEM kept = 'k';
            const char a[30000] PROGMEM = "a", b[30000] PROGMEM = "b", c[9000] PROGMEM = "c";
            int main(void) {
                tell(eeprom_read_byte(&kept)); tell(pgm_read_byte_far(pgm_get_far_address(a)));
                tell(pgm_read_byte_far(pgm_get_far_address(b)));
                tell(pgm_read_byte_far(pgm_get_far_address(c)));
            }""", mcu="atmega2560")
        subprocess.run(["avr-objcopy", "-O", "ihex", "main.elf", "main.elf"], cwd=self.folder,
                       check=True)
        self.assertTrue((self.folder / "main.elf").read_text().startswith(":"))
        self.assertEqual(self.to_file("ssd1306", "i2c", "")[0], b"kabc")

    def test_a_crash_is_status_1(self):
        for body in ("*(volatile char *)0xf000 = 1;", "((void (*)(void))0x7000)();",
                     'asm volatile(".word 0x0001");'):
            self.assertIn("crashed", self.run_main(body, status=1)[1])

    def test_eeprom_is_loaded_and_the_watchdog_restarts(self):
        told, _ = self.run_main(
            "uint8_t again = MCUSR & _BV(WDRF); MCUSR = 0; wdt_disable();"
            "tell(eeprom_read_byte(&kept)); if (!again) wdt_enable(WDTO_15MS);",
            before="#include <avr/eeprom.h>\n#include <avr/wdt.h>\nuint8_t EEMEM kept = 'k';")
        self.assertEqual(told, b"kk")


class RefusalTest(BoardTest):
    def refused(self, **changes):
        options = {"mcu": "atmega328p", "connect": "file:out.bin", "chip": "st7775r",
                   "pins": PINS_8080, "elf": "main.elf"} | changes
        words = [options.pop("elf")] + [f"--{k}={v}" for k, v in options.items() if v is not None]
        err = self.avr(*words, status=2)[1]
        self.assertFalse((self.folder / "out.bin").exists())
        return err

    def test_bad_options_and_maps(self):
        self.build("int main(void) {}")
        for changes, cause in (({"mcu": None}, "--mcu is missing"), ({"mcu": "z80"}, "no MCU"),
                               ({"freq": "fast"}, "--freq"), ({"for": "3"}, "--for"),
                               ({"colour": "red"}, "unknown option"), ({"bus": "i2c"}, "i2c"),
                               ({"pins": "data=PD"}, "needs: dc, wr"),
                               ({"pins": "data=PD0..PD6"}, "needs 8 pins"),
                               ({"pins": "data=PD,dc=PD1"}, "PD1 is used twice"),
                               ({"pins": "dc=PC0,dc=PC1"}, "named twice"),
                               ({"pins": "dc=PC8"}, "not like"), ({"pins": "dc"}, "not like"),
                               ({"pins": "data=PD,e=PC0"}, "no pin e on 8080-8"),
                               ({"pins": "rts=PC0"}, "unknown pin"),
                               ({"pins": "data=PA,dc=PC0,wr=PC1"}, "no port A"),
                               ({"bus": "spi3", "pins": "sck=PB0"}, "needs: sda"),
                               ({"bus": "spi3", "pins": "", "mcu": "attiny85"}, "no SPI unit"),
                               ({"board": "duo"}, "choose from: uno, nano, mega, leonardo"),
                               ({"pins": "dc=9"}, "need --board"),
                               ({"pins": "shield"}, "needs --board"),
                               ({"board": "nano", "pins": "dc=A6"}, "no digital pin A6"),
                               ({"board": "uno", "pins": "shield,frame=9"}, "pin 9 (PB1) is used"),
                               ({"board": "uno", "pins": "data=PD0..7"}, "no range"),
                               ({"pins": "cs=PB2"}, "bus spi4 also needs: dc"),
                               ({"keys": "upp=PB0"}, "--keys: unknown key 'upp'"),
                               ({"keys": "up=PB"}, "up takes one pin"),
                               ({"keys": "up=PB0:on"}, "up takes one pin"),
                               ({"keys": "up=PC0"}, "PC0 is used twice"),
                               ({"keys": "up=PK0"}, "no port K"),
                               ({"connect": "file:main.elf"}, "overwrite")):
            self.assertIn(cause, self.refused(**changes))

    def test_bad_firmware(self):
        self.build("const __flash char big[20000] = {1}; int main(void) { return big[PINB]; }")
        self.write("short.elf", (self.folder / "main.elf").read_bytes()[:300])
        self.assertIn("does not fit the flash", self.refused(mcu="atmega168"))
        self.assertIn("short.elf: the ELF file is cut short", self.refused(elf="short.elf"))
        self.assertIn("not an AVR program", self.refused(elf="main.c"))
        self.assertIn("none.elf: No such file", self.refused(elf="none.elf"))

    def test_bad_hex(self):
        code, end = ":02000000FFCF30\n", ":00000001FF\n"
        for text, cause in ((end, "bad.hex: the file holds no code"),
                            (code, "bad.hex:2: the file is cut short"),
                            (code + ":02000200FFCF30\n", "bad.hex:2: the record's checksum"),
                            (":02000000FF", "bad.hex:1: the record is not as long"),
                            (":" + "FF" * 400, "not as long"),
                            (":02000000FFXF30", "character 12 of the record is no hex digit"),
                            (code + "\n\nhello", "bad.hex:4: a record of Intel HEX must start"),
                            (":00000006FA", "no record type 06"),
                            (":0100000400FB", "must hold two bytes"),
                            (":020000021000EC\n" + code, "bad.hex:2: it does not fit the flash"),
                            (":02000004008179\n:01040000FFFC", "does not fit the EEPROM")):
            self.write("bad.hex", text)
            self.assertIn(cause, self.refused(elf="bad.hex"))

    def test_a_display_that_differs_or_goes_away(self):
        self.build("int main(void) { for (;;) PINC = 1; }")
        self.serve("--chip", "st7773")
        self.assertIn("conflicts", self.refused(connect=self.address))
        self.stop()
        self.build("int main(void) { DDRB = PORTB = 1; for (;;) PINC = 1; }")
        (self.folder / "001.png").mkdir()
        self.serve("--frames", ".")
        self.assertIn("001.png: cannot write",
                      self.refused(connect=self.address, pins=PINS_8080 + ",frame=PB0"))


if __name__ == "__main__":
    unittest.main()
