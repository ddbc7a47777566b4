"""The sample of docs/captures.md."""
import unittest
import zipfile

import heart
from support import ROOT, read_png
from waves import CaptureTest

PATH = ROOT / "traces/capture/heart.sr"


class Sample(CaptureTest):
    def test_it_is_what_its_script_makes(self):
        with zipfile.ZipFile(PATH) as archive:
            self.assertTrue(archive.read("logic-1-1") == bytes(heart.capture().samples))

    def test_the_walk_through_the_manual(self):
        self.assertEqual(self.render(PATH), read_png(PATH.with_suffix(".png")))
        result = self.lcdemu("check", PATH)
        self.assertIn("--pins 'cs=D0,dc=D1,sck=D3,sda=D2'", result.err)
        self.assertRegex(result.out, r"\A.*D/C changed after 2.*\[wiring\]")
        trace = self.lcdemu("convert", PATH, "-o", "-").out
        mended = self.render("-", stdin=trace.replace("cmd 57 2b", "data 57\ncmd 2b"))
        self.assertEqual(mended, read_png(PATH.with_name("heart-mended.png")))


if __name__ == "__main__":
    unittest.main()
