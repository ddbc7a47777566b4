"""lcdemu.exe on files and streams: the results are those of Linux."""
import json
import re
import shutil
import subprocess
import unittest

from links import dead_links
from support import ROOT, SWITCHED_ON, read_png
from wine import WineTest, dos, wine

DEMO = ROOT / "traces/st7775r/demo.bin"
CAPTURE = ROOT / "traces/capture/heart.sr"
GREY = SWITCHED_ON + "data 84*77440\nframe one\n"
WHITE = SWITCHED_ON + "data ff*77440\nframe one\n"


class PackageTest(WineTest):
    def test_the_samples_pass_their_suite(self):
        cases = json.loads((ROOT / "traces/suite.json").read_text())["cases"]
        out, _ = self.exe("test", "traces\\suite.json", cwd=wine().package)
        self.assertGreaterEqual(int(re.search(rb"(\d+) passed", out)[1]), len(cases))

    def test_it_has_the_manual_and_the_licences(self):
        self.assertEqual(dead_links(wine().package), [])
        texts = {path.stem: path.stat().st_size for path in wine().package.glob("licences/*")}
        self.assertEqual(set(texts), {"cjson", "zlib", "libpng1.6", "libzip", "freetype", "libsdl2",
                                      "libsdl2-ttf", "mingw-w64"})
        self.assertGreater(min(texts.values()), 500)

    def test_the_program_needs_no_library_that_windows_lacks(self):
        headers = subprocess.check_output(["x86_64-w64-mingw32-objdump", "-p", wine().exe])
        needed = {name.lower() for name in re.findall(r"DLL Name: (\S+)\.dll", headers.decode())}
        self.assertIn("kernel32", needed)
        self.assertLessEqual(needed, {"kernel32", "msvcrt", "advapi32", "user32", "gdi32", "imm32",
                                      "ole32", "oleaut32", "setupapi", "shell32", "version",
                                      "winmm", "ws2_32"})

    def test_its_library_and_client_can_be_linked(self):
        package = wine().package
        for example, library in (("embed", "lcdemu.dll"), ("bounce", "lcdemu-client")):
            subprocess.run(["x86_64-w64-mingw32-gcc", package / f"examples/{example}.c", "-o",
                            package / f"{example}.exe", "-I", package / "include", "-L",
                            package / "lib", f"-l{library}", "-lws2_32"], check=True)
        out, _ = self.exe(program=package / "embed.exe")
        self.assertIn(b"176x220", out)


class SameAsLinuxTest(WineTest):
    def assert_same(self, *words, stdin=b"", status=0):
        self.assertEqual(self.exe(*words, stdin=stdin, status=status)[0],
                         self.lcdemu(*words, stdin=stdin, status=status).raw, words)

    def test_reports(self):
        shutil.copy(DEMO, self.folder)
        shutil.copy(ROOT / "traces/faults/st7775r-fast-clock.trace", self.folder / "a.trace")
        for words in (["list"], ["decode", "demo.bin"], ["decode", "--pixel", "40,12", "demo.bin"],
                      ["identify", "--json", "demo.bin"], ["state", "demo.bin"]):
            self.assert_same(*words)
        self.assert_same("check", "--strict", "--json", "a.trace", status=1)

    def test_pictures_in_both_looks(self):
        for chip in ("st75256", "hd66772", "st7789", "ssd1306"):
            for words in ([], ["--look", "real", "--at", "1500ms"]):
                words += [ROOT / "traces" / chip / "demo.trace"]
                self.assertEqual(read_png(self.exe("render", "-o", "-", *words)[0]),
                                 self.render(*words), words)

    def test_captures_from_a_file_and_from_a_pipe(self):
        self.exe("convert", "--chip", "st75256", dos(CAPTURE), "-o", "a.vcd")
        heart = self.render("--chip", "st75256", CAPTURE)
        for name, stdin in ((dos(CAPTURE), b""), ("-", CAPTURE.read_bytes()), ("a.vcd", b"")):
            out, _ = self.exe("render", "--chip", "st75256", name, "-o", "-", stdin=stdin)
            self.assertEqual(read_png(out), heart, name)

    def test_standard_streams_are_binary(self):
        trace = (SWITCHED_ON + "data 0d 0a 1a 0a 0d 00 1a 1a\n").encode()
        binary = self.lcdemu("convert", "-", "--to", "bin", "-o", "-", stdin=trace).raw
        self.assertIn(b"\r\n\x1a\n\r\0", binary)
        self.assert_same("convert", "-", "--to", "bin", "-o", "-", stdin=trace)
        self.assert_same("convert", "-", "--to", "trace", "-o", "-", stdin=binary)


class PathTest(WineTest):
    def test_unicode_and_backslashes(self):
        self.write("täst 画面/след 🙂.trace", GREY)
        self.write("täst 画面/ß.json", '{"version": 1, "chip": "st7775r", "width": 20, "height": 10}')
        self.exe("render", "täst 画面\\след 🙂.trace", "--panel", "täst 画面\\ß.json", "--frames",
                 "出力\\ещё\\", "-o", dos(self.folder / "täst 画面/图.png"))
        picture = read_png(self.folder / "täst 画面/图.png")
        self.assertEqual((picture.width, picture), (20, read_png(self.folder / "出力/ещё/one.png")))
        self.assertIn("нет\\画.trace: cannot open", self.exe("check", "нет\\画.trace", status=2)[1])

    def test_a_path_of_more_than_260_letters(self):
        folder = "/".join(["a folder with a long name"] * 12)
        self.write(f"{folder}/a.trace", GREY)
        self.exe("render", dos(self.folder / folder / "a.trace"), "-o", f"{folder}/a.png")
        self.assertEqual(read_png(self.folder / folder / "a.png"), self.render("-", stdin=GREY))

    def test_a_capture_and_a_suite_under_such_names(self):
        self.write("ü/画.sr", CAPTURE.read_bytes())
        case = {"name": "ü", "input": "画.sr", "chip": "st75256", "golden": "złoty\\画.png"}
        self.write("ü/s.json", json.dumps({"version": 1, "cases": [case]}))
        self.exe("test", "--update", "ü\\s.json")
        self.exe("test", "ü/s.json", "--junit", "ü\\报.xml", "--html", "ü\\报.html")
        self.assertEqual(read_png(self.folder / "ü/złoty/画.png"),
                         self.render("--chip", "st75256", CAPTURE))
        self.assertIn('failures="0"', (self.folder / "ü/报.xml").read_text())

    def test_a_golden_is_replaced_whole(self):
        """A second name for the old file shows that it was not written over."""
        self.write("a.trace", GREY)
        self.exe("compare", "a.trace", "--golden", "g", "--update")
        (self.folder / "old.png").hardlink_to(self.folder / "g/one.png")
        self.write("a.trace", WHITE)
        self.exe("compare", "a.trace", "--golden", "g\\", "--diff", "d", status=1)
        self.exe("compare", "a.trace", "--golden", "g\\", "--update")
        self.assertEqual(read_png(self.folder / "g/one.png"), self.render("a.trace"))
        self.assertEqual(read_png(self.folder / "old.png"), self.render("-", stdin=GREY))
        self.assertEqual([path.name for path in (self.folder / "g").iterdir()], ["one.png"])

    def test_an_input_is_not_overwritten_under_another_spelling(self):
        self.write("d/a.trace", GREY)
        for name in ("D\\A.TRACE", dos(self.folder / "d/../d/a.trace")):
            self.exe("convert", "d/a.trace", "-o", name, status=2)
        self.assertEqual((self.folder / "d/a.trace").read_text(), GREY)

    def test_nul_takes_an_output(self):
        self.exe("render", dos(DEMO), "-o", "NUL")
        self.assertEqual(list(self.folder.iterdir()), [])


if __name__ == "__main__":
    unittest.main()
