"""VCD as simulators and analysers write it."""
import re
import unittest

from waves import WORDS, CaptureTest, Wave, cmd, data, spi4

HEAD = """$version Icarus Verilog $end $timescale 1ns $end
$scope module tb $end $var reg 1 c clk $end $var reg 1 r rst $end $var real 1 v vdd $end
$var reg 1 ! lcd_cs_n $end $var reg 1 # lcd_rs $end $var reg 1 $ lcd_wr_n $end
$var wire 8 1 lcd_db [7:0] $end $upscope $end $enddefinitions $end
#0 $dumpvars 0c 0r r2.8 v x! x# x$ bx 1 $end
"""


class Vcd(CaptureTest):
    def test_vectors_lose_leading_zeros_and_changes_come_in_any_order(self):
        changes = "#10 0! 0# 1$ b101 1 #100 0$ #200 bz 1 1$ #300 0$ b11111111 1 1# #400 1$"
        self.assertEqual(self.words(HEAD + changes), cmd(5) + data(0xff))

    def test_x_and_z_make_no_edges(self):
        start = HEAD + "#10 0! 0# b1 1 "
        for strobe in ("#20 1$", "#20 1$ #30 x$ #40 1$", "#20 0$ #30 x$ #40 1$",
                       "#20 0$ #30 z$ #40 1$"):
            self.assertEqual(self.words(start + strobe + " #50"), [], strobe)
        self.assertEqual(self.words(start + "#20 1$ #30 z$ #40 0$ #90 1$"), cmd(1))

    def test_a_word_latched_from_x_is_reported(self):
        start = HEAD + "#10 0! 0# 1$ b1 1 #100 0$ "
        for changes, pin in (("bx1 1 #200 1$", "data"), ("bz 1 #200 b1 1 1$", "data"),
                             ("U# #200 1$", "dc"), ("#200 1$ bx 1", None),
                             ("1! bx 1 #200 1$", None)):
            report = self.report(start + changes + " #900")
            self.assertEqual(re.findall(r"while (\w+) was undefined.*\[undefined-level", report),
                             [pin] if pin else [], changes)
        self.assertIn("while sda was undefined", self.report(spi4().vcd().replace("\n1#", "\nx#")))

    def test_a_gap_in_the_dump_is_reported(self):
        start = HEAD + "#10 1! 0# 1$ b1 1 #100 $dumpoff x! x# x$ bx 1 $end "
        self.assertIn("$dumpoff leaves a gap from 100 ns to 900 ns",
                      self.report(start + "#900 $dumpon 1! 0# 1$ b1 1 $end #950"))
        self.assertIn("to the end", self.report(start + "#900"))
        self.assertNotIn("gap", self.report(start))

    def test_a_clock_that_comes_out_of_x_high_is_no_bit(self):
        wave = spi4([])
        wave.samples = []
        wave.hold(SCK=1, CS=0).hold(DC=1).spi(WORDS)
        self.assertEqual(self.words(wave.vcd().replace("1$", "x$", 1)), WORDS)

    def test_z_is_high_on_i2c(self):
        capture = Wave(SCL=1, SDA=1).i2c(0x78, 0x00, 0x30).vcd()
        capture = capture.replace('\n1!', '\nz!').replace('\n1"', '\nz"')
        self.assertEqual(self.transactions(capture, "--chip", "st75256"), [[0x78, 0x00, 0x30]])

    def test_a_designs_own_reset_is_not_the_displays(self):
        self.assertNotIn("reset", self.convert(HEAD + "#10"))
        self.assertIn("reset 10ns", self.convert(HEAD + "#10", "--pins", "rst=rst"))

    def test_timescales(self):
        for scale, wait in (("100 ps", "500ms"), ("10ns", "50s"), ("1 fs", "5us"),
                            ("1\nus", "5000s")):
            self.assertIn(f"wait {wait}\n",
                          self.convert(HEAD.replace("1ns", scale) + "#5000000000"))

    def test_seconds_from_a_simulator_are_no_timescale(self):
        capture = HEAD.replace("1ns", "1s") + "#1 0! 0# 1$ b1 1 #2 0$ #3 1$ #90000000"
        self.assertIn("timescale", self.lcdemu("state", "--chip", "st7773", "-", stdin=capture).err)
        self.assertEqual(self.words(capture), cmd(1))

    def test_ports_as_simavr_writes_them(self):
        capture = ("$timescale 10ns $end $scope module logic $end $var wire 8 ! PORTC $end "
                   '$var wire 8 " PORTD $end $upscope $end $enddefinitions $end '
                   '$dumpvars bxxxxxxxx ! bxxxxxxxx " $end #5 b00000010 ! #20 b00101100 " '
                   "#30 b00000000 ! #31 b00000000 ! #50 b00000010 ! #51 b00000010 !")
        for pins in ("dc=PORTC[0],wr=PORTC.1,data=PORTD",
                     "dc=portc0,wr=logic.PORTC1,data=PORTD[7:0]"):
            self.assertEqual(self.words(capture, "--pins", pins), cmd(0x2c))

    def test_ranges_keep_their_numbers(self):
        changes = "#10 0! 0# 1$ b110000001 1 #100 0$ #200 1$"
        for declared, part, value in (("[17:9]", "[17:10]", 0xc0), ("[0:8]", "[1:8]", 0x81)):
            capture = HEAD.replace("8 1 lcd_db [7:0]", f"9 1 lcd_db{declared}") + changes
            self.assertEqual(self.words(capture, "--pins", f"data=lcd_db{part}"), cmd(value))

    def test_line_ends_encodings_and_chatter(self):
        text = spi4().vcd()
        for capture in (text.replace("\n", "\r\n"), text.replace("\n", " "), text.encode("utf-16"),
                        "META samplerate: 10000000\n" + text):
            self.assertEqual(self.words(capture), WORDS)

    def test_two_displays_need_a_choice(self):
        scope = "$scope module {0} $end $var wire 1 {0} sck $end $var wire 1 d mosi $end " \
                "$var wire 1 e dc $end $upscope $end\n"
        capture = scope.format("a") + scope.format("b") + "$enddefinitions $end #0"
        self.assertIn("several channels could be sck", self.refused(capture))
        self.assertIn("a.sck or b.sck", self.refused(capture, "--pins", "sck=sck"))
        self.assertIn("bus spi4", self.convert(capture, "--pins", "sck=b.sck"))


if __name__ == "__main__":
    unittest.main()
