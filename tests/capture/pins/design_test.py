"""The display's pins among a design's signals."""
import unittest

from drivers import DCS_DRAWING
from waves import WORDS, CaptureTest, Wave

ICARUS = "$version Icarus Verilog $end"


def design(*names, words=WORDS):
    """Names for CS, D/C, MOSI and SCK; then for an active-high reset and for idle signals."""
    idle = {f"idle{n}": 0 for n in range(len(names) - 5)}
    wave = Wave(CS=1, DC=0, MOSI=0, SCK=0, RESET=1, **idle).hold(200).hold(RESET=0).spi(words)
    return wave.rename(*names).vcd(ICARUS)


class Design(CaptureTest):
    def test_its_own_clock_and_reset_are_not_the_panels(self):
        for names in (("spi_cs_n", "spi_dc", "spi_mosi", "spi_sck", "reset"),
                      ("o_cs", "o_dc", "o_mosi", "o_clk", "i_rst", "i_clk"),
                      ("cs_o", "dc_o", "mosi_o", "clk_o", "rst", "clk"),
                      ("ili_cs", "ili_dc", "ili_din", "ili_clk", "rst", "sd_cs", "sd_sck"),
                      ("cs", "dc", "mosi", "sclk", "rst", "clk"),
                      ("cs", "dc", "mosi", "tick", "rst", "clk")):
            trace = self.convert(design(*names))
            self.assertNotIn("rst", trace, names)
            self.assertEqual(self.words(design(*names)), WORDS, names)

    def test_a_reset_that_is_named_for_the_display_stays(self):
        capture = design("lcd_cs", "lcd_dc", "lcd_mosi", "lcd_sck", "lcd_rst")
        self.assertIn("pins rst=0", self.convert(capture))

    def test_an_inner_scope_with_more_names_does_not_win(self):
        inner = "".join(f"$var wire {width} {name}. {name} $end " for name, width in (
            ("clk", 1), ("rst", 1), ("cs", 1), ("dc", 1), ("mosi", 1), ("data", 8), ("we_a", 1)))
        capture = design("cs", "dc", "mosi", "clk", "busy").replace(
            "$upscope", f"$scope module fifo $end {inner} $upscope $end $upscope")
        self.assertEqual(self.words(capture), WORDS)

    def test_sure_names_of_an_idle_bus_give_way_to_the_traffic(self):
        capture = design("p", "q", "r", "s", "t", "cs", "dc", "mosi", "sck", words=DCS_DRAWING)
        self.assertEqual(self.words(capture), DCS_DRAWING)


if __name__ == "__main__":
    unittest.main()
