"""What the tests of real processes share: running lcdemu, and reading its pictures."""
import os
import struct
import subprocess
import tempfile
import unittest
import zlib
from pathlib import Path
from typing import Any, NamedTuple

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("LCDEMU_BUILD", ROOT / "build")).resolve()
LCDEMU = BUILD / "lcdemu"
HANG = 300  # seconds; only against hangs, as no test is timed

Colour = tuple[int, ...]


class Picture(NamedTuple):
    width: int
    height: int
    rgb: bytes

    def at(self, x: int, y: int) -> Colour:
        start = 3 * (y * self.width + x)
        return tuple(self.rgb[start:start + 3])

    def colours(self) -> set[Colour]:
        return set(zip(self.rgb[0::3], self.rgb[1::3], self.rgb[2::3]))

    def __repr__(self) -> str:
        return f"Picture({self.width}x{self.height}, crc {zlib.crc32(self.rgb):08x})"


def predict(kind: int, left: int, up: int, corner: int) -> int:
    if kind < 4:
        return (0, left, up, (left + up) // 2)[kind]
    guess = left + up - corner
    return min(left, up, corner, key=lambda near: abs(guess - near))


def unfilter(kind: int, row: bytes, above: bytes) -> bytes:
    if kind == 2:  # the usual one, so worth a short cut
        return bytes([(byte + up) & 255 for byte, up in zip(row, above)])
    out = bytearray(3)
    for byte, up, corner in zip(row, above, bytes(3) + above):
        out.append((byte + predict(kind, out[-3], up, corner)) & 255)
    return bytes(out[3:])


def read_png(source: Path | bytes) -> Picture:
    """Reads what lcdemu promises to write: 8-bit RGB, not interlaced."""
    data = source if isinstance(source, bytes) else source.read_bytes()
    chunks: dict[bytes, bytes] = {}
    offset = 8
    while offset < len(data):
        size, name = struct.unpack_from(">I4s", data, offset)
        chunks[name] = chunks.get(name, b"") + data[offset + 8:offset + 8 + size]
        offset += 12 + size
    if not data.startswith(b"\x89PNG") or chunks[b"IHDR"][8:] != bytes([8, 2, 0, 0, 0]):
        raise ValueError("not a plain 8-bit RGB PNG")
    width, height = struct.unpack_from(">II", chunks[b"IHDR"])
    raw = zlib.decompress(chunks[b"IDAT"])
    rows = [bytes(3 * width)]
    for start in range(0, len(raw), 3 * width + 1):
        rows.append(unfilter(raw[start], raw[start + 1:start + 1 + 3 * width], rows[-1]))
    return Picture(width, height, b"".join(rows[1:]))


class Result(NamedTuple):
    status: int
    out: str
    err: str
    raw: bytes  # standard output as it came


class ProgramTest(unittest.TestCase):
    """Each test has an empty folder, in which the program runs."""

    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def write(self, name: str, content: str | bytes) -> Path:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def files(self) -> dict[str, object]:
        """Enough about everything in the folder to tell that it was not touched."""
        return {str(path.relative_to(self.folder)):
                path.is_file() and (path.stat().st_ino, path.stat().st_mtime_ns, path.read_bytes())
                for path in self.folder.rglob("*")}

    def lcdemu(self, *words: object, status: int | None = 0, stdin: str | bytes = b"",
               **options: Any) -> Result:
        """Runs lcdemu and asserts its exit status. Options go to subprocess.run()."""
        done = subprocess.run([LCDEMU, *map(str, words)], cwd=self.folder, capture_output=True,
                              input=stdin.encode() if isinstance(stdin, str) else stdin,
                              timeout=HANG, **options)
        result = Result(done.returncode, done.stdout.decode(errors="replace"),
                        done.stderr.decode(errors="replace"), done.stdout)
        if status is not None:
            self.assertEqual(result.status, status, result.err)
        return result

    def refusal(self, *words: object, **options: Any) -> str:
        """Asserts exit status 2, and returns the message."""
        return self.lcdemu(*words, status=2, **options).err

    def render(self, *words: object, **options: Any) -> Picture:
        return read_png(self.lcdemu("render", "-o", "-", *words, **options).raw)


# An ST7775R, on and ready for pixels, which show as they are sent: RGB565 from the top left.
SWITCHED_ON = """chip st7775r
bus 8080-8
panel bare
set ram=0
reset 10ms
wait 50ms
cmd 00 01
data 00 1c
cmd 00 03
data 00 30
cmd 00 11
data 10 00
wait 100ms
cmd 00 07
data 00 13
cmd 00 22
"""
RED, GREEN, BLUE = (255, 0, 0), (0, 255, 0), (0, 0, 255)
BLACK, WHITE = (0, 0, 0), (255, 255, 255)
