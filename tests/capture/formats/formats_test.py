"""The archive formats, and what all formats share."""
import os
import pty
import select
import subprocess
import unittest
import zipfile

from support import BLUE, GREEN, HANG, LCDEMU, RED
from waves import ST7773, WORDS, CaptureTest, Wave, cmd, data, spi4, zipped

LIT = (*ST7773, "--set", "start=on", "--panel", "bare")


class Formats(CaptureTest):
    def test_each_gives_the_picture_from_a_file_and_from_a_pipe(self):
        wave = spi4()
        for capture in (wave.vcd(), wave.sr(), zipped(wave.dsl_members()), wave.csv(), wave.sal()):
            picture = self.render(*LIT, self.write("capture.trace", capture))
            self.assertEqual([picture.at(x, 0) for x in range(3)], [RED, GREEN, BLUE])
            self.assertEqual(self.render(*LIT, "-", stdin=capture), picture)

    def test_sr_chunks_go_by_number_at_any_unit_size(self):
        for unit in (1, 2, 3, 4, 5, 8, 9):
            members = spi4().sr_members(unit, chunk=17)
            shuffled = dict(sorted(members.items(), reverse=True))
            self.assertEqual(self.words(zipped(shuffled, zipfile.ZIP_STORED)), WORDS, unit)

    def test_sr_version_1(self):
        members = spi4().sr_members(chunk=1 << 20)
        old = {"version": "1", "metadata": members["metadata"].replace("=", " = "),
               "logic-1": members["logic-1-1"]}
        self.assertEqual(self.words(zipped(old)), WORDS)

    def test_sr_rates(self):
        members = Wave(CS=1, DC=0, MOSI=0, SCK=0).hold(2400).sr_members()
        for rate, length in (("2.4 MHz", "1ms"), ("1MHz", "2.4ms"), ("2 mHz", "1.2ms"),
                             ("1 GHz", "2.4us"), ("12 Hz", "200s"), ("12.500000 kHz", "192ms")):
            capture = zipped(members | {"metadata": members["metadata"].replace("10.0 MHz", rate)})
            self.assertIn(f"wait {length}\n", self.convert(capture))

    def test_a_missing_rate_is_told_and_can_be_given(self):
        members = Wave(CS=1, DC=0, MOSI=0, SCK=0).hold(2400).sr_members()
        capture = zipped(members | {"metadata": members["metadata"].replace("samplerate", "x")})
        self.assertIn("--sample-rate", self.lcdemu("state", *ST7773, "-", stdin=capture).err)
        self.assertIn("wait 100us\n", self.convert(capture, "--sample-rate", "24MHz"))

    def test_captures_longer_than_any_buffer(self):
        words = cmd(0x2c) + data(*[n * 37 % 251 for n in range(5000)])
        wave = spi4(words)
        for capture in (wave.sr(), zipped(wave.dsl_members(block=5000)), wave.vcd(), wave.csv()):
            self.assertTrue(self.words(capture) == words)

    def test_other_files_get_advice(self):
        for capture, advice in ((b"<SALEAE>" + bytes(40), "Export Raw Data"),
                                (bytes(7) + b"\1\x49" + bytes(400), "fst2vcd"),
                                (b"GHDLwave\n\x10\0\1", "--vcd"),
                                (b"<?xml?>\n" + b"<a/>\n" * 200 + b"kvdat\0\0\0", "Kingst"),
                                (b"\x7f\1\n\0Data save2\0", "Logic 1"),
                                (b"\x1f\x8b\x08\0", "gzip"),
                                ("spi-1: 2A\nspi-1: 00\n", ".sr"),
                                ("120-184 SPI: MOSI data: 2A\n", ".sr"),
                                (zipped({"xl/workbook.xml": ""}), "save it as CSV"),
                                (zipped({"a": ""}), "neither"),
                                (zipped(spi4().sr_members() | {"version": "3"}), "version 3"),
                                (zipped({"metadata": "[device 1]\n"}), "no logic samples")):
            self.assertIn(advice, self.refused(capture))

    def test_an_init_trace_can_go_before_a_capture(self):
        self.write("init",
                   "chip st7773\nbus spi4\nreset 1ms\nwait 120ms\ncmd 11\nwait 120ms\ncmd 29\n")
        self.assertEqual(self.render("--panel", "bare", "init", "-", stdin=spi4().sr()).at(1, 0),
                         GREEN)

    def test_a_capture_without_its_init_points_to_start_on(self):
        result = self.lcdemu("render", *ST7773, "-", "-o", "out.png", stdin=spi4().sr())
        self.assertIn("start=on", result.err)

    def test_a_picture_from_the_middle_of_a_capture(self):
        self.write("slow.sr", spi4(rate=100).sr())
        picture = self.render(*LIT, "--set", "ram=0", "slow.sr", "--at", "2.6s")
        self.assertEqual([picture.at(x, 0) for x in range(3)], [RED, GREEN, (0, 0, 0)])

    def test_progress_shows_on_a_terminal(self):
        ours, theirs = pty.openpty()
        self.addCleanup(os.close, ours)
        self.addCleanup(os.close, theirs)
        with subprocess.Popen([LCDEMU, "state", *ST7773, "-"], stdin=subprocess.PIPE,
                              stdout=subprocess.DEVNULL, stderr=theirs, bufsize=0) as process:
            process.stdin.write(spi4().vcd().encode())
            for _ in range(20 * HANG):
                if select.select([ours], [], [], 0.05)[0]:
                    break
                process.stdin.write(b"\n")
        self.assertIn(b"<stdin>: 0 MB", os.read(ours, 1000))


if __name__ == "__main__":
    unittest.main()
