"""Files from the real tools."""
import re
import shutil
import subprocess
import unittest
from pathlib import Path

from support import BLACK, BLUE, GREEN, RED
from waves import WORDS, CaptureTest, cmd, data, spi4, zipped

HERE = Path(__file__).resolve().parent
SMALL = ("--chip", "st7773", "--panel", "bare", "--set", "ram=0")
STRICT = (*SMALL, "--strict", "--allow", "unwritten-ram")
BARE = ("--chip", "st7775r", "--panel", "bare", "--set", "ram=0")


class Tools(CaptureTest):
    def tool(self, *words):
        if not shutil.which(words[0]):
            self.skipTest(f"{words[0]} is not installed")
        return subprocess.run(words, cwd=self.folder, check=True, capture_output=True).stdout

    def simulate(self, *options):
        self.tool("iverilog", *options, HERE / "testbench.v")
        self.tool("vvp", "a.out")

    def test_a_testbench_through_icarus(self):
        self.simulate()
        picture = self.render(*BARE, "lcd.vcd")
        lit = {(x, y): picture.at(x, y) for y in range(220)
               for x in range(176) if picture.at(x, y) != BLACK}
        rows = {30: RED, 31: GREEN, 32: BLUE}
        self.assertEqual(lit, {(x, y): rows[y] for y in rows for x in range(20, 36)})
        self.assertNotIn("bus-timing", self.lcdemu("check", *BARE, "lcd.vcd").out)

    def test_a_pulse_one_nanosecond_short(self):
        self.simulate("-Ptestbench.PULSE=49")
        report = self.lcdemu("check", *BARE, "lcd.vcd", status=None).out
        self.assertIn("PWLW: the write pulse is 49 ns", report)

    def assert_draws(self, name, *colours):
        picture = self.render(*SMALL, name)
        self.assertEqual([picture.at(x, 0) for x in range(3)], [*colours, BLACK])

    def test_a_design_through_icarus(self):
        """Its clock alone would fill the look-ahead before the first word."""
        self.tool("iverilog", HERE / "design_bench.v", HERE / "design.v")
        self.tool("vvp", "a.out")
        self.assert_draws("design.vcd", RED, GREEN)
        self.lcdemu("check", *STRICT, "design.vcd")
        text = (self.folder / "design.vcd").read_text()
        nameless = re.sub(r" (o_\w+|sclk|dout) ", lambda m: f" p{len(m[1])}{m[1][-1]}q ", text)
        self.write("bare.vcd", nameless)
        self.assert_draws("bare.vcd", RED, GREEN)

    def test_a_bench_that_counts_steps_through_verilator(self):
        self.tool("verilator", "--cc", "--exe", "--trace", "--build", "-Wno-fatal", "-GPAUSE=30",
                  "--top-module", "top", "-MAKEFLAGS", "OPT_FAST=-O0 OPT_GLOBAL=-O0",
                  HERE / "design.v", HERE / "design_bench.cpp")
        self.tool(self.folder / "obj_dir/Vtop")
        self.assert_draws("design.vcd", RED, GREEN)
        result = self.lcdemu("check", *STRICT, "design.vcd")
        self.assertRegex(result.err, r"\Adesign.vcd: note: .* count steps of 1 ps.*\n\Z")

    def test_a_host_through_ghdl(self):
        self.tool("ghdl", "-a", HERE / "bench.vhd")
        self.tool("ghdl", "--elab-run", "bench", "--vcd=good.vcd", "--wave=good.ghw")
        self.tool("ghdl", "--elab-run", "bench", "--vcd=bad.vcd", "--fst=bad.fst", "-gforgets=true")
        self.assert_draws("good.vcd", RED, BLUE)
        self.lcdemu("check", *STRICT, "good.vcd")
        self.assertIn("while data was undefined", self.lcdemu("check", *SMALL, "bad.vcd").out)
        self.assertIn("--vcd", self.refusal("check", "good.ghw"))
        self.assertIn("fst2vcd", self.refusal("check", "bad.fst"))

    def test_sigrok_cli_reads_a_written_waveform_whole(self):
        """It is larger than the pieces in which sigrok-cli reads."""
        values = [n * 37 % 251 for n in range(35_000)]
        trace = "chip st7773\ncmd 2c\n" + 2 * f"data {bytes(values).hex(' ')}\n"
        self.lcdemu("convert", "--bus", "8080-8", "-", "-o", "out.vcd", stdin=trace)
        self.assertGreater((self.folder / "out.vcd").stat().st_size, 4 << 20)
        self.tool("sigrok-cli", "-I", "vcd", "-i", "out.vcd", "-o", "out.sr")
        self.assertTrue(self.words((self.folder / "out.sr").read_bytes()) ==
                        cmd(0x2c) + data(*values, *values))

    def test_what_sigrok_cli_writes(self):
        self.write("in.sr", zipped(spi4(rate=24_000_000).sr_members(1, 1 << 20)))
        for output in ("vcd", "csv", "csv:time=true", "csv:time=true:label=channel:dedup=true",
                       "csv:value=;:comment=#"):
            capture = self.tool("sigrok-cli", "-i", "in.sr", "-O", output)
            self.assertEqual(self.words(capture), WORDS, output)


if __name__ == "__main__":
    unittest.main()
