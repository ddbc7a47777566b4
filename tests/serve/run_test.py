"""lcdemu run, with programs that speak the text protocol."""
import json
import os
import pty
import shutil
import signal
import subprocess
import sys
import unittest
from pathlib import Path

from serving import ServerTest
from support import BLUE, BUILD, HANG, LCDEMU, RED, ROOT, SWITCHED_ON, read_png

DRAW = f"""import os, signal, socket, subprocess, sys, time
lcd = socket.socket(socket.AF_UNIX)
lcd.connect(os.environ["LCDEMU_ADDRESS"].removeprefix("unix:"))
def draw(text):
    lcd.sendall(text.encode() + b"sync\\n")
    lcd.recv(99)
def say(word):
    print(word, flush=True)
draw({SWITCHED_ON!r} + "data f8 00\\nframe one\\n")
"""


def program(rest=""):
    return "--", sys.executable, "-S", "-c", DRAW + rest


def is_alive(pid):
    try:
        return ") Z " not in Path(f"/proc/{int(pid)}/stat").read_text()
    except OSError:
        return False


class RunCase(ServerTest):
    def setUp(self):
        super().setUp()
        (self.folder / "tmp").mkdir()
        self.environment = os.environ | {"TMPDIR": str(self.folder / "tmp")}

    def run_headless(self, *words, **options):
        result = self.lcdemu("run", "--headless", *words, env=self.environment, **options)
        self.assertEqual(list((self.folder / "tmp").iterdir()), [])
        return result

    def start(self, *words, **options):
        """Returns the first line that the program prints."""
        with open(self.folder / "server.log", "wb") as log:
            self.server = subprocess.Popen([LCDEMU, "run", *words], cwd=self.folder, stderr=log,
                                           stdout=subprocess.PIPE, env=self.environment, **options)
        self.addCleanup(self.server.stdout.close)
        self.addCleanup(self.server.wait)
        self.addCleanup(self.server.kill)
        return self.server.stdout.readline().decode()

    def first_pixel(self, name="last.png"):
        return read_png(self.folder / name).at(0, 0)


class RunTest(RunCase):
    def test_the_program_keeps_its_streams_and_arguments(self):
        result = self.run_headless(
            "-o", "last.png", "--frames", "shots", "--record", "r.bin", "--animation", "film.png",
            *program("print(input(), sys.argv[1:]); print('oops', file=sys.stderr)"),
            "--help", "a b", "", stdin="typed\n")
        self.assertEqual(result.out, "typed ['--help', 'a b', '']\n")
        self.assertIn("oops\n", result.err)
        self.assertEqual([self.first_pixel(), self.first_pixel("shots/one.png"),
                          self.render("r.bin").at(0, 0)], [RED] * 3)
        self.assertIn(b"acTL", (self.folder / "film.png").read_bytes())

    def test_its_output_does_not_spoil_a_picture_or_a_report(self):
        result = self.run_headless("-o", "-", *program("say('hello')"))
        self.assertEqual(read_png(result.raw).at(0, 0), RED)
        self.assertIn("hello", result.err)
        json.loads(self.run_headless("--golden", "gold", "--update", "--json",
                                     *program("say('hello')")).out)

    def test_goldens_and_checks_decide_the_status(self):
        self.run_headless("--golden", "gold", "--update", *program())
        self.run_headless("--golden", "gold", "--check", *program())
        self.run_headless("--golden", "gold/one.png", *program("draw('data 00 1f\\n')"), status=1)
        self.run_headless("--check", *program("draw('read data 1 = 12\\n')"), status=1)

    def test_a_program_that_fails_gives_outputs_but_no_evidence(self):
        self.run_headless("--golden", "gold", "--update", *program("draw('frame two\\n')"))
        for end, words in (("sys.exit(3)", "status 3"), ("os.kill(os.getpid(), 9)", "signal 9")):
            result = self.run_headless("-o", "last.png", "--golden", "gold", "--update", "--prune",
                                       "--junit", "r.xml", *program(end), status=1)
            self.assertIn(words, result.out)
            self.assertRegex((self.folder / "r.xml").read_text(), f"<failure[^>]*{words}")
            self.assertEqual(self.first_pixel(), RED)
            self.assertTrue((self.folder / "gold/two.png").exists())
            self.run_headless("--golden", "new.png", "--update", *program(end), status=1)
            self.assertFalse((self.folder / "new.png").exists())

    def test_a_script_s_status_0_does_not_hide_a_crashed_client(self):
        self.run_headless("--golden", "gold", "--update", *program("draw('frame two\\n')"))
        crash = program("lcd.sendall(b'data 1f 1')\nos.kill(os.getpid(), 9)")[1:]
        result = self.run_headless("--golden", "gold", "--update", "--prune", "--", "sh", "-c",
                                   '"$@"; true', "sh", *crash, status=1)
        self.assertIn("unfinished", result.err)
        self.assertTrue((self.folder / "gold/two.png").exists())

    def test_all_that_it_sent_is_played_after_its_end(self):
        self.run_headless("-o", "last.png", *program(
            "lcd.sendall(b'data 00*77438\\n' + b'data 00*77440\\n' * 3000 + b'data 00 1f\\n')\n"
            "os._exit(0)"))
        self.assertEqual(self.first_pixel(), BLUE)

    def test_a_program_that_never_draws_is_named(self):
        self.assertRegex(self.run_headless("--", "true").err, "no traffic came.*LCDEMU_ADDRESS")
        self.run_headless("--strict", "--", "true", status=1)
        self.run_headless("--golden", "gold", "--", "true", status=2)

    def test_a_refused_command_changes_nothing(self):
        self.write("r.bin", "old")
        for words, cause in ((["--", "./none"], "./none: cannot run: No such file"),
                             ([], "nothing to run"), (["python3", "x.py"], "after '--'"),
                             (["a.elf"], "--chip is missing"),
                             (["--board", "uno", "--", "true"], "for AVR firmware"),
                             (["--chip", "st7773", "--mcu", "atmega8", "no.elf"], "lcdemu-avr")):
            result = self.run_headless("--record", "r.bin", "-o", "a.png", "--frames", "shots",
                                       *words, status=2)
            self.assertIn(cause, result.err)
            self.assertEqual(sorted(os.listdir(self.folder)), ["r.bin", "tmp"])
            self.assertEqual((self.folder / "r.bin").read_text(), "old")

    def test_signals_are_passed_on_and_the_program_may_finish(self):
        for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP, signal.SIGUSR1):
            self.start("--headless", "-o", "last.png", *program(
                f"signal.pthread_sigmask(signal.SIG_BLOCK, [{number}])\nsay('ready')\n"
                f"signal.sigwait([{number}])\ndraw('data 00*77438 00 1f\\n')"),
                preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_DFL))
            self.stop(number)
            self.assertEqual(self.first_pixel(), BLUE)

    def test_ctrl_c_at_a_terminal_reaches_the_program_once(self):
        pid, terminal = pty.fork()
        if pid == 0:
            os.execve(LCDEMU, [LCDEMU, "run", "--headless", *program(
                "signal.pthread_sigmask(signal.SIG_BLOCK, [2])\nsay(input() + '!')\n"
                "signal.sigwait([2])\nfor _ in range(3): draw('')\n"
                "sys.exit(len(signal.sigpending()))"
            )], self.environment)
        with open(terminal, "r+b", buffering=0) as keys:
            keys.write(b"ready\n")
            while b"ready!" not in keys.readline():
                pass
            keys.write(b"\x03")
            self.assertEqual(os.waitpid(pid, 0)[1], 0)

    def test_a_looping_program_is_ended_with_its_frames_updated(self):
        self.start("--headless", "--golden", "gold", "--update",
                   *program("say('ready')\nwhile True: draw('wait 1ms\\n')"))
        self.stop(status=1)
        self.assertEqual(self.first_pixel("gold/one.png"), RED)

    @unittest.skipUnless(sys.platform == "linux", "only Linux can find orphans")
    def test_no_process_is_left_behind(self):
        deaf = "signal.signal(signal.SIGTERM, signal.SIG_IGN)\n"
        daemon = "say(subprocess.Popen(['sleep', '999'], start_new_session=True).pid)\n"
        self.assertFalse(is_alive(self.run_headless(*program(deaf + daemon)).out))
        pid = self.start("--headless", *program(deaf + daemon + "time.sleep(999)"))
        self.assertIn("did not end", self.stop(status=1))
        self.assertFalse(is_alive(pid))
        self.assertEqual(list((self.folder / "tmp").iterdir()), [])
        pid = self.start("--headless", *program("say(os.getpid())\ntime.sleep(999)"))
        self.stop(signal.SIGKILL, -signal.SIGKILL)
        self.wait_until(lambda: not is_alive(pid))

    def test_the_shell_s_own_helpers_are_spared(self):
        done = subprocess.run(["bash", "-c", 'exec "$0" run --headless -- true 2> >(cat; echo end)',
                               LCDEMU], capture_output=True, timeout=HANG)
        self.assertTrue(done.stdout.endswith(b"end\n"))

    @unittest.skipUnless(shutil.which("avr-gcc") and (BUILD / "lcdemu-avr").exists(), "needs AVR")
    def test_firmware(self):
        subprocess.run(["avr-gcc", "-mmcu=atmega328p", "-DF_CPU=16000000", "-Os", "-o", "a.elf",
                        ROOT / "tools/examples/firmware/st75256_spi.c"],
                       cwd=self.folder, check=True)
        self.run_headless("--chip", "st75256", "--bus", "spi4", "--mcu", "atmega328p", "--pins",
                          "dc=PB1,cs=PB2,rst=PB0", "--golden",
                          ROOT / "tests/hosts/avr/golden/st75256_spi.png", "--check",
                          "--for", "1s", "a.elf")


if __name__ == "__main__":
    unittest.main()
