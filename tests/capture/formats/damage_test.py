"""A damaged file gets a clear error, and what came before can still be seen."""
import random
import unittest
import zipfile

from support import RED
from waves import ST7773, WORDS, CaptureTest, data, spi4, zipped

LONG = spi4(WORDS + data(*random.Random(1).randbytes(400)))


class Damage(CaptureTest):
    def assert_salvaged(self, capture, cause):
        self.write("cut", capture)
        result = self.lcdemu("decode", *ST7773, "cut", status=2)
        self.assertRegex(result.err, r"cut:(sample )?\d+: .*" + cause)
        self.assertIn("RAMWR", result.out)
        options = (*ST7773, "--set", "start=on", "--panel", "bare", "--salvage", "cut")
        self.assertEqual(self.render(*options, status=2).at(0, 0), RED)

    def test_text(self):
        vcd, csv = LONG.vcd(), LONG.csv()
        self.assert_salvaged(vcd[:vcd.rindex("\n#") + 3], "the time goes back")
        self.assert_salvaged(vcd[:-2], "no identifier")
        self.assert_salvaged(vcd + "1~", "not declared")
        self.assert_salvaged(vcd + "quark", "neither a time nor a value")
        self.assert_salvaged(vcd + "\0" * 50, "zero byte")
        self.assert_salvaged(vcd + "b" + "0" * 300_000, "limit")
        self.assert_salvaged(csv[:-4], "cut short")

    def test_archives_cut_short(self):
        for method in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            archive = zipped(LONG.sr_members(1, 1 << 20), method)
            self.assert_salvaged(archive[:len(archive) * 2 // 3], "cut short")
            self.assert_salvaged(archive[:-10], "cut short")

    def test_archives_with_a_member_lost_or_changed(self):
        sr, dsl = LONG.sr_members(1, 1000), LONG.dsl_members(100)
        self.assert_salvaged(zipped(sr, zipfile.ZIP_STORED).replace(sr["logic-1-5"], bytes(1000)),
                             "logic-1-5")
        del sr["logic-1-5"], dsl["L-2/5"]
        self.assert_salvaged(zipped(sr), "logic-1-5")
        self.assert_salvaged(zipped(dsl), "L-2/5")

    def test_heads_cut_short(self):
        for capture in (LONG.vcd()[:90], LONG.sr()[:60], LONG.sr()[:10]):
            self.assertIn("cut short", self.refused(capture))

    def test_damage_is_a_diagnostic(self):
        for capture in (LONG.vcd()[:-2], LONG.csv()[:-4], LONG.sr()[:-30], LONG.sr()[:60]):
            self.assertIn("[damaged-input]", self.refused(capture))
        report = self.lcdemu("check", *ST7773, "-", stdin=LONG.csv()[:-4], status=2).out
        self.assertRegex(report, r"warning: the row is cut short.*\[damaged-input\]")

    def test_an_empty_input_never_passes_in_silence(self):
        for empty in ("", "\n# nothing\n", LONG.vcd().split("\n#")[0]):
            self.assertRegex(self.report(empty), r"empty.*\[damaged-input\]")
            for command in (("state",), ("convert", "-o", "-")):
                self.assertIn("[damaged-input]",
                              self.lcdemu(*command, *ST7773, "-", stdin=empty).err)
        self.write("empty", "")
        self.assertIn("empty: the file is empty", self.refusal("check", "empty"))
        report = self.lcdemu("check", "empty", "-", stdin="chip st7773\ncmd 11\n").out
        self.assertIn("empty: warning: the file is empty [damaged-input]", report)

    def test_limits(self):
        self.assertIn("nested", self.refused("$scope module a $end\n" * 200))
        self.assertIn("columns", self.refused("0," * 300 + "0\n" + "0," * 300 + "0\n"))
        self.assertIn("100 days", self.refused(spi4().vcd() + "#" + "9" * 30))

    def test_convert_leaves_the_old_output(self):
        old = self.write("out.trace", "old")
        self.refusal("convert", *ST7773, "-", "-o", old, stdin=LONG.csv()[:-4])
        self.assertEqual(old.read_text(), "old")


if __name__ == "__main__":
    unittest.main()
