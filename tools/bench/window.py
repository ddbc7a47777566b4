#!/usr/bin/env python3
"""window.py BUILD: the frames a second of a live window under Xvfb, as a client sends 60."""
import os
import subprocess
import sys
import time
from pathlib import Path

SENT = 360  # by frames.c
WARM_UP = 1.0  # seconds

# Xvfb has no graphics card, and SDL's own software renderer is quicker than OpenGL without one.
SDL = {"SDL_VIDEODRIVER": "x11", "SDL_RENDER_DRIVER": "software",
       "SDL_FRAMEBUFFER_ACCELERATION": "0", "LCDEMU_SCALE": "1"}


def presents(build: Path, display: str, look: str) -> list[float]:
    """The times at which the window presented a frame while the client ran."""
    bench = build / "tools/bench"
    command: list[Path | str] = [build / "lcdemu", "run", "--chip", "st7796", "--set", "start=on",
                                 "--look", look, "--", bench / "bench-frames"]
    environment = os.environ | SDL | {"DISPLAY": display,
                                      "LD_PRELOAD": str(bench / "bench-presents.so")}
    with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, stderr=subprocess.PIPE,
                          text=True) as run:
        assert run.stderr
        said = []
        for line in run.stderr:
            if line == "all sent\n":
                break
            said.append(line)
            if "ended with" in line:
                run.terminate()
        else:
            sys.exit("".join(said))
        ended = time.monotonic()
        run.terminate()
        times = [float(line.split()[1]) for line in run.communicate()[0].splitlines()]
    return [at for at in times if at < ended]


def row(look: str, times: list[float]) -> str:
    steady = [at for at in times if at > times[0] + WARM_UP]
    longest = max(b - a for a, b in zip(steady, steady[1:]))
    return (f"| {look} look | {(len(steady) - 1) / (steady[-1] - steady[0]):.1f} "
            f"| {longest * 1e3:.0f} ms | {SENT / (times[-1] - times[0]):.0f} |")


def main() -> None:
    print("| live 320x480 window | frames presented a second (target: 60) | longest gap "
          "| full frames taken a second, of 60 |\n|---|---|---|---|")
    with subprocess.Popen(["Xvfb", "-displayfd", "1", "-screen", "0", "1280x800x24", "-nolisten",
                           "tcp", "-noreset"], stdout=subprocess.PIPE) as server:
        try:
            assert server.stdout
            display = f":{int(server.stdout.readline())}"
            for look in "ideal", "real":
                print(row(look, presents(Path(sys.argv[1]).resolve(), display, look)), flush=True)
        finally:
            server.terminate()


if __name__ == "__main__":
    main()
