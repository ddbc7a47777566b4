"""A screen of the tests' own: Xvfb, real key presses, and reading back pictures and text."""
import functools
import os
import re
import struct
import subprocess
import tempfile
import time
from pathlib import Path
from typing import Callable, NamedTuple, TypeVar

from support import ROOT, Colour, Picture

T = TypeVar("T")
PATIENCE = 60  # seconds; only against hangs
INK = bytes(value > 0x70 for value in range(256))  # by green: all text is above, all ground below


class Spot(NamedTuple):
    x: int
    y: int


@functools.cache
def glyphs() -> dict[str, list[bytes]]:
    """The rows of each character of the project's bitmap font, with the gap to the next."""
    rows = re.findall(r'"([.# ]{71})"', (ROOT / "src/image/font.c").read_text())
    return {chr(32 + n): [bytes(dot == "#" for dot in row.split()[n % 12] + ".")
                          for row in rows[n // 12 * 7:][:7]] for n in range(96)}


def magnified(row: bytes, size: int, times: int) -> bytes:
    return b"".join(row[at:at + size] * times for at in range(0, len(row), size))


def find_block(pixels: bytes, stride: int, rows: list[bytes]) -> int | None:
    """The offset at which `rows` lie below each other."""
    key = max(range(len(rows)), key=lambda y: len(set(zip(rows[y], rows[y][3:]))))
    at = pixels.find(rows[key])
    while at >= 0:
        start = at - key * stride
        if start >= 0 and all(pixels.startswith(row, start + y * stride)
                              for y, row in enumerate(rows)):
            return start
        at = pixels.find(rows[key], at + 1)
    return None


class Shot:
    """The screen at one moment."""

    def __init__(self, picture: Picture) -> None:
        self.picture = picture
        self.ink = picture.rgb[1::3].translate(INK)

    def spot(self, offset: int) -> Spot:
        return Spot(offset % self.picture.width, offset // self.picture.width)

    def text(self, text: str, scale: int = 1) -> Spot | None:
        rows = [magnified(b"".join(glyphs()[c][y // scale] for c in text), 1, scale)
                for y in range(7 * scale)]
        offset = find_block(self.ink, self.picture.width, rows)
        return None if offset is None else self.spot(offset)

    def colour_of(self, text: str) -> Colour | None:
        at = self.text(text)
        if not at:
            return None
        return max((self.picture.at(at.x + x, at.y + y) for x in range(5) for y in range(7)),
                   key=sum)

    def holds(self, part: Picture, zoom: int) -> Spot | None:
        """Where each pixel of `part` is exactly a square of `zoom`."""
        size = 3 * part.width
        rows = [magnified(part.rgb[y * size:][:size], 3, zoom) for y in range(part.height)]
        offset = find_block(self.picture.rgb, 3 * self.picture.width,
                            [row for row in rows for _ in range(zoom)])
        return None if offset is None else self.spot(offset // 3)


def wait_for(what: str, condition: Callable[[], T | None]) -> T:
    deadline = time.monotonic() + PATIENCE
    while not (result := condition()):
        if time.monotonic() > deadline:
            raise AssertionError(f"waited in vain for {what}")
        time.sleep(0.02)
    return result


class Desktop:
    """`environment` makes a window show here, in the bitmap font, which can be read back."""

    def __init__(self, width: int = 1280, height: int = 800) -> None:
        self.scratch = tempfile.TemporaryDirectory()
        folder = Path(self.scratch.name)
        self.frame_buffer = folder / "Xvfb_screen0"
        self.server = subprocess.Popen(
            ["Xvfb", "-displayfd", "1", "-screen", "0", f"{width}x{height}x24", "-fbdir", folder,
             "-nolisten", "tcp", "-noreset", "-nocursor", "-r"],
            stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        assert self.server.stdout
        with self.server.stdout as told:
            number = int(told.readline())
        (folder / "no-fonts.conf").write_text("<fontconfig/>")
        self.environment = os.environ | {
            "DISPLAY": f":{number}", "FONTCONFIG_FILE": str(folder / "no-fonts.conf"),
            "LCDEMU_SCALE": "1", "SDL_VIDEODRIVER": "x11", "SDL_RENDER_DRIVER": "software",
            "SDL_FRAMEBUFFER_ACCELERATION": "0", "XMODIFIERS": "@im=none",
            "DBUS_SESSION_BUS_ADDRESS": "disabled:", "DBUS_SYSTEM_BUS_ADDRESS": "disabled:"}

    def close(self) -> None:
        self.server.terminate()
        self.server.wait()
        self.scratch.cleanup()

    def xdotool(self, *words: object) -> str:
        return subprocess.run(["xdotool", *map(str, words)], env=self.environment, check=True,
                              capture_output=True, text=True, timeout=PATIENCE).stdout

    def press(self, keys: str) -> None:
        self.xdotool("key", *keys.split())

    def shot(self) -> Shot:
        xwd = self.frame_buffer.read_bytes()
        width, height = struct.unpack_from(">II", xwd, 16)
        bgrx = xwd[-4 * width * height:]
        rgb = bytearray(3 * width * height)
        for channel in range(3):
            rgb[channel::3] = bgrx[2 - channel::4]
        return Shot(Picture(width, height, bytes(rgb)))

    def see(self, *texts: str, scale: int = 1) -> Shot:
        """Waits until all the texts show at once."""
        def look() -> Shot | None:
            shot = self.shot()
            return shot if all(shot.text(text, scale) for text in texts) else None
        return wait_for(f"the text {texts}", look)

    def see_picture(self, picture: Picture, zoom: int) -> Spot:
        return wait_for(f"{picture} at zoom {zoom}", lambda: self.shot().holds(picture, zoom))
