"""lcdemu as others get it: installed, packaged, and fetched into their own builds."""
import os
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from desktop import Desktop
from links import dead_links
from support import BUILD, ROOT, ProgramTest, read_png

EXAMPLE = ROOT / "tools/examples/embed.c"
SAYS = "176x220, red 255\n"


def run(*command, **options):
    done = subprocess.run([str(word) for word in command], capture_output=True, text=True,
                          **options)
    if done.returncode:
        raise AssertionError(f"{command} failed:\n{done.stdout[-2000:]}{done.stderr[-2000:]}")
    return done.stdout


class Project(ProgramTest):
    bounce = ROOT / "tools/examples/bounce.c"

    def assert_client_runs(self, program):
        done = subprocess.run([program, "unix:nobody"], cwd=self.folder, capture_output=True)
        self.assertIn(b"nobody", done.stderr)

    def build_example(self, how_to_get_it, *options):
        """Links the example with both libraries, and bounce.c with the client."""
        self.write("app/CMakeLists.txt", f"""
            cmake_minimum_required(VERSION 3.21)
            project(app C)
            {how_to_get_it}
            foreach(kind lcdemu static)
              add_executable(with_${{kind}} "{EXAMPLE}")
              target_link_libraries(with_${{kind}} lcdemu::${{kind}})
            endforeach()
            add_executable(bounce "{self.bounce}")
            target_link_libraries(bounce lcdemu::client)""")
        run("cmake", "-S", "app", "-B", "out", *options, cwd=self.folder)
        run("cmake", "--build", "out", "--parallel", 2, cwd=self.folder)
        for name in ("with_lcdemu", "with_static"):
            self.assertEqual(run(self.folder / "out" / name), SAYS)
        self.assert_client_runs(self.folder / "out/bounce")


class Installed(Project):
    @classmethod
    def setUpClass(cls):
        scratch = tempfile.TemporaryDirectory()
        cls.addClassCleanup(scratch.cleanup)
        cls.prefix = Path(scratch.name)
        run("cmake", "--install", BUILD, "--prefix", cls.prefix)
        cls.lib = next(cls.prefix.rglob("liblcdemu.a")).parent
        cls.program = cls.prefix / "bin/lcdemu"
        cls.bounce = cls.prefix / "share/lcdemu/examples/bounce.c"

    def test_the_main_job_runs_there(self):
        sample = self.prefix / "share/lcdemu/traces/st7775r"
        run(self.program, "render", "--chip", "st7775r", sample / "demo.bin", "-o", "out.png",
            cwd=self.folder)
        self.assertEqual(read_png(self.folder / "out.png"), read_png(sample / "golden/end.png"))

    def test_pkg_config_serves_c_and_cpp(self):
        env = os.environ | {"PKG_CONFIG_PATH": str(self.lib / "pkgconfig"),
                            "LD_LIBRARY_PATH": str(self.lib)}
        flags = run("pkg-config", "--cflags", "--libs", "lcdemu", env=env).split()
        headers = [f"-include{path}" for path in (self.prefix / "include/lcdemu").iterdir()]
        for compiler in (["cc", "-std=c11"], ["c++", "-std=c++11", "-xc++"]):
            run(*compiler, "-Wall", "-Wextra", "-Wpedantic", "-Werror", *headers, EXAMPLE, *flags,
                "-o", self.folder / "app")
            self.assertEqual(run(self.folder / "app", env=env), SAYS)

    def test_pkg_config_serves_the_client(self):
        env = os.environ | {"PKG_CONFIG_PATH": str(self.lib / "pkgconfig")}
        for package in ("lcdemu", "lcdemu-client"):
            flags = run("pkg-config", "--cflags", "--libs", package, env=env).split()
            run("cc", self.bounce, *flags, "-o", self.folder / "bounce")
        self.assert_client_runs(self.folder / "bounce")

    def test_the_manual_has_no_dead_link(self):
        manual = self.prefix / "share/doc/lcdemu"
        self.assertEqual(dead_links(manual), [])
        self.assertIn("/include/lcdemu/lcdemu.h)", (manual / "docs/library.md").read_text())

    def test_only_the_window_s_module_needs_sdl(self):
        self.assertNotRegex(run("readelf", "--dynamic", self.program), "SDL|X11|fontconfig")
        alone = shutil.copy(self.program, self.folder)
        sample = ROOT / "traces/st7775r/demo.bin"
        self.assertIn("frame_rate_hz", run(alone, "state", sample))
        if (BUILD / "lcdemu-window.so").exists():
            for program, words in ((alone, "needs its module"), (self.program, "no screen")):
                done = subprocess.run([program, sample], env={}, capture_output=True, text=True)
                self.assertRegex(done.stderr, f"{words}.*lcdemu render")

    @unittest.skipUnless((BUILD / "lcdemu-window.so").exists(), "built without the window")
    def test_the_window_finds_its_module_and_the_samples_through_a_link(self):
        desktop = Desktop()
        self.addCleanup(desktop.close)
        (self.folder / "link").symlink_to(self.program)
        with subprocess.Popen([self.folder / "link"], env=desktop.environment) as window:
            try:
                desktop.see("Open a sample", "st7775r")
            finally:
                window.kill()

    def test_find_package(self):
        self.build_example("find_package(lcdemu 0.1 REQUIRED)",
                           f"-DCMAKE_PREFIX_PATH={self.prefix}")

    def test_the_libraries_export_just_the_public_api(self):
        headers = "".join(path.read_text() for path in (self.prefix / "include/lcdemu").iterdir())
        public = set(re.findall(r"LCDEMU_API [^(;#]*\b(lcdemu_\w+)\(", headers))
        for option, name in (("--dynamic", "liblcdemu.so"), ("--extern-only", "liblcdemu.a")):
            listing = run("nm", option, "--defined-only", self.lib / name)
            self.assertEqual(set(re.findall(r"^\w+ \w (\w+)$", listing, re.M)), public)

    def test_the_man_page_is_up_to_date(self):
        page = self.prefix / "share/man/man1/lcdemu.1"
        made = run(sys.executable, ROOT / "tools/install/manpage.py", self.program)
        self.assertEqual(page.read_text(), made, "run: cmake --build build --target manpage")
        self.assertIn("--golden", run("man", "--local-file", page))

    def completions(self, line):
        words = [str(self.program), *line.split(" ")]
        script = """source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1))
                    _lcdemu "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; echo "${COMPREPLY[@]}" """
        return run("bash", "-c", script, self.prefix / "share/bash-completion/completions/lcdemu",
                   *words).split()

    def test_bash_completion(self):
        self.assertEqual(self.completions("ren"), ["render"])
        self.assertEqual(self.completions("render --fr"), ["--frames"])
        self.assertEqual(self.completions("--chip st777"), ["st7773", "st7775r"])
        self.assertEqual(self.completions("--chip hd66772 --bus s"), ["spi-start"])
        self.assertEqual(self.completions("check --chip st7773 --panel c"), ["cfaf176220m"])


class Packaged(ProgramTest):
    @unittest.skipUnless(shutil.which("dpkg-deb"), "not a Debian system")
    def test_cpack_gives_a_deb(self):
        run("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.folder)
        deb = next(self.folder.glob("lcdemu_*.deb"))
        needed, wished = (run("dpkg-deb", "--field", deb, key) for key in ("Depends", "Recommends"))
        self.assertIn("libcjson1", needed)
        self.assertNotRegex(needed, "sdl|simavr|x11|font")
        for part, library in (("lcdemu-window.so", "libsdl2-ttf"), ("lcdemu-avr", "libsimavr")):
            self.assertEqual(library in wished, (BUILD / part).exists())
        run("dpkg-deb", "--extract", deb, self.folder / "root")
        self.assertIn("st7775r", run(self.folder / "root/usr/bin/lcdemu", "list"))


class FromSource(Project):
    def test_fetch_content(self):
        """From a repository of the files as they stand, committed or not."""
        repository = self.folder / "lcdemu"
        shutil.copytree(ROOT, repository, ignore=shutil.ignore_patterns(".git", "build*"))
        for command in (["init"], ["add", "."], ["commit", "-m", "all"], ["tag", "release"]):
            run("git", "-c", "user.name=test", "-c", "user.email=test@example.com", *command,
                cwd=repository)
        self.build_example(f"""
            include(FetchContent)
            FetchContent_Declare(lcdemu GIT_REPOSITORY "file://{repository}" GIT_TAG release)
            FetchContent_MakeAvailable(lcdemu)""")
        self.assert_programs_build_without_sdl2_or_pkg_config(self.folder / "out")

    def assert_programs_build_without_sdl2_or_pkg_config(self, out):
        """In the same build folder, to compile the library only once."""
        run("cmake", out, "-DLCDEMU_PROGRAMS=ON", "-DLCDEMU_WINDOW=OFF",
            "-DCMAKE_DISABLE_FIND_PACKAGE_PkgConfig=ON")
        run("cmake", "--build", out, "--target", "lcdemu", "--parallel", 2)
        program, sample = out / "_deps/lcdemu-build/lcdemu", ROOT / "traces/st7775r/demo.bin"
        self.assertIn("frame_rate_hz", run(program, "state", sample))
        refusal = subprocess.run([program, sample], capture_output=True, text=True).stderr
        self.assertIn("built without the window", refusal)


if __name__ == "__main__":
    unittest.main()
