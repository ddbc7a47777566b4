"""Files that users stored with a release still open. Never edit a folder vN; add another."""
import unittest
from pathlib import Path

from support import BLACK, BLUE, GREEN, RED, WHITE, ProgramTest, read_png

V1 = Path(__file__).parent.resolve() / "v1"


class Version1(ProgramTest):
    def test_both_traces_keep_every_statement(self):
        for name in ("every.trace", "every.bin"):
            self.assertEqual(self.lcdemu("convert", V1 / name, "-o", "-").out.splitlines()[1:],
                             (V1 / "every.trace").read_text().splitlines()[1:])

    def test_the_panel_keeps_its_wiring(self):
        # The trace draws red, green over blue, white. The panel is mirrored, and BGR.
        picture = self.render(V1 / "every.bin", "--panel", V1 / "panel.json")
        self.assertEqual([[picture.at(x, y) for x in range(picture.width)] for y in (0, 1)],
                         [[BLACK, GREEN, BLUE], [BLACK, WHITE, RED]])
        self.assertEqual(picture, read_png(V1 / "golden/corner.png"))

    def test_the_suite_passes(self):
        self.assertIn("2 passed", self.lcdemu("test", V1 / "suite.json").out)


if __name__ == "__main__":
    unittest.main()
