"""What ../shared/check leaves out of the recorded drivers and captures."""
import hashlib
import json
import re
import unittest

from support import ROOT, ProgramTest

SHARED = ROOT.parent / "shared"
DRIVERS = [path for path in sorted(SHARED.glob("corpus*/*/*.trace"))
           if json.loads(path.with_suffix(".json").read_text()).get("expect") != "mismatch"]


class Recorded(ProgramTest):
    def test_the_ssd1306_captures_show_their_text(self):
        """The digests are of sigrok-cli's bytes, placed by a separate model of the pointer."""
        for bus, digest in (("spi", "2d394c5d5d3d54a099dad5d355fbe1d9"),
                            ("i2c", "8c4a6f8652536a075d4b112c2484d989")):
            picture = self.render("--chip", "ssd1306", "--panel", "bare",
                                  SHARED / f"captures/ssd1306-{bus}.sr")
            self.assertEqual(hashlib.sha256(picture.rgb).hexdigest()[:32], digest, bus)

    def test_no_working_driver_is_warned_of_another_chip(self):
        for path in DRIVERS:
            module = json.loads(path.with_suffix(".json").read_text()).get("module")
            report = self.lcdemu("check", "--json", *(["--panel", module] if module else []), path)
            warned = [d["code"] for d in json.loads(report.out)["diagnostics"]
                      if d["severity"] != "note"]
            self.assertNotIn("wrong-chip", warned, path)

    def test_nine_drivers_in_ten_tell_their_chip(self):
        told = 0
        for path in DRIVERS:
            nameless = re.sub(r"^(chip|panel|set) .*$", "", path.read_text(), flags=re.M)
            found = self.lcdemu("identify", "--json", "-", stdin=nameless, status=None)
            told += path.parent.name in json.loads(found.out)["chips"][:2]
        print(f"{told} of {len(DRIVERS)} drivers have their chip among the first two")
        self.assertGreaterEqual(10 * told, 9 * len(DRIVERS))


if __name__ == "__main__":
    unittest.main()
