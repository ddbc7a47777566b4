"""`view` where there can be no window."""
import os
import unittest

from support import SWITCHED_ON, ProgramTest

NO_SCREEN = {name: value for name, value in os.environ.items()
             if "DISPLAY" not in name and not name.startswith(("SDL_", "XDG_"))}


class NoScreenTest(ProgramTest):
    def test_it_says_to_use_render(self):
        self.write("a.trace", SWITCHED_ON)
        for words in (["a.trace"], ["view", "a.trace"], ["--chip", "st7775r", "-"]):
            self.assertRegex(self.refusal(*words, env=NO_SCREEN),
                             r"\Alcdemu: .*(no screen|without the window).*'lcdemu render .*\n\Z")

    def test_a_driver_that_draws_into_nothing_is_no_screen(self):
        self.write("a.trace", SWITCHED_ON)
        lost = NO_SCREEN | {"SDL_VIDEODRIVER": "nonesuch,dummy"}
        self.assertIn("lcdemu render", self.refusal("a.trace", env=lost))

    def test_bad_usage_is_told_first(self):
        self.assertIn("missing.trace", self.refusal("missing.trace", env=NO_SCREEN))
        self.assertIn("no input", self.refusal("view", env=NO_SCREEN))
        self.assertIn("--zoom", self.refusal("--zoom", "0", "-", env=NO_SCREEN))


if __name__ == "__main__":
    unittest.main()
