#!/usr/bin/env python3
"""sketch.py BOARD SKETCH.ino OUT.hex [FLAG...]: builds a sketch on Debian's arduino-core-avr.

The sketch may use SPI and Wire. It must declare its functions before it calls them.
"""
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

ARDUINO = Path("/usr/share/arduino/hardware/arduino/avr")
BOARDS = {"uno": ("atmega328p", "standard"), "nano": ("atmega328p", "eightanaloginputs"),
          "mega": ("atmega2560", "mega"), "leonardo": ("atmega32u4", "leonardo")}
FOLDERS = [ARDUINO / name for name in ("cores/arduino", "libraries/SPI/src", "libraries/Wire/src",
                                       "libraries/Wire/src/utility")]
FLAGS = ["-Os", "-w", "-ffunction-sections", "-fdata-sections", "-DF_CPU=16000000L",
         "-DARDUINO=10807", "-DARDUINO_ARCH_AVR", "-DUSB_VID=0x1209", "-DUSB_PID=0x0001",
         "-DDECIMAL_DIG=__DECIMAL_DIG__"]
CXX_FLAGS = ["-std=gnu++11", "-fno-exceptions", "-fno-threadsafe-statics"]


def gcc(board: str, folder: Path, *words: str | Path) -> None:
    mcu, variant = BOARDS[board]
    includes = [f"-I{path}" for path in (*FOLDERS, ARDUINO / "variants" / variant)]
    subprocess.run(["avr-gcc", f"-mmcu={mcu}", *FLAGS, *includes, *words], cwd=folder, check=True)


def build_core(board: str, cache: Path) -> Path:
    """The core and its two libraries as an archive, built once for each board in `cache`."""
    folder = cache / board
    if not folder.exists():
        folder.mkdir()
        for suffix, flags in ((".c", ["-std=gnu11"]), (".cpp", CXX_FLAGS)):
            sources = [file for path in FOLDERS for file in path.glob("*" + suffix)]
            gcc(board, folder, "-c", *flags, *sources)
        subprocess.run(["avr-ar", "rcs", folder / "core.a", *folder.glob("*.o")], check=True)
    return folder / "core.a"


def build(board: str, sketch: Path, out: Path, cache: Path, flags: Sequence[str] = ()) -> None:
    elf = cache / "sketch.elf"
    gcc(board, cache, *CXX_FLAGS, *flags, "-include", "Arduino.h", "-x", "c++", sketch.resolve(),
        "-x", "none", build_core(board, cache), "-Wl,--gc-sections", "-o", elf)
    subprocess.run(["avr-objcopy", "-O", "ihex", "-R", ".eeprom", elf, out], check=True)


if __name__ == "__main__":
    if len(sys.argv) < 4 or sys.argv[1] not in BOARDS:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as scratch:
        build(sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3]), Path(scratch), sys.argv[4:])
