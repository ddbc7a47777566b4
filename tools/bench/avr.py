#!/usr/bin/env python3
"""avr.py [LCDEMU]: measures how fast `lcdemu run` runs an Arduino sketch, headless, on each bus.

The sketch, avr.ino, does nothing but draw. The result is a table, and the exit status is 1 if a bus
is slower than real time.
"""
import os
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

HERE = Path(__file__).resolve().parent
BUILDER = HERE.parent / "examples/firmware/sketch.py"
SECONDS = 2
ROUNDS = 3

# The row's title, avr.ino's flags, the chip, the bus, and the pins but for CS.
ROWS = (
    ("`SPI.transfer()`, 8 MHz", "BUS_SPI_LIBRARY", "st7789", "spi4", "dc=A0"),
    ("the same, with `sdo` wired", "BUS_SPI_LIBRARY", "st7789", "spi4", "dc=A0,sdo=12"),
    ("the same, with a start byte", "BUS_SPI_LIBRARY START_BYTE", "st7775r", "spi-start", ""),
    ("SPI unit, back to back", "BUS_SPI_BLIND", "st7789", "spi4", "dc=A0"),
    ("USART in SPI mode, 8 MHz", "BUS_SPI_USART", "st7789", "spi4", "dc=A0,sck=4,sda=1"),
    ("SPI by hand", "BUS_SPI_BY_HAND", "st7789", "spi4", "dc=A0"),
    ("8080, 8 bits", "BUS_PARALLEL", "st7789", "8080-8", "data=0..7,dc=A0,wr=A1"),
    ("6800, 8 bits", "BUS_PARALLEL ST75256_6800", "st75256", "6800-8",
     "data=0..7,dc=A0,e=A1"),
    ("`Wire`, 400 kHz", "BUS_WIRE", "ssd1306", "i2c", ""),
    ("I2C by hand", "BUS_I2C_BY_HAND", "ssd1306", "i2c", ""),
)


def timed(command: list[str | Path]) -> tuple[float, float]:
    """The time on the wall, and on all processors."""
    start, before = time.perf_counter(), os.times()
    done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True)
    after = os.times()
    if done.returncode or re.search(r"lcdemu-avr: |No transfer|No RAM|\[wiring\]", done.stderr):
        sys.exit(f"the traffic did not reach the display:\n{done.stderr}")
    return time.perf_counter() - start, sum(after[2:4]) - sum(before[2:4])


def main() -> int:
    lcdemu = Path(sys.argv[1] if len(sys.argv) > 1 else "build/lcdemu").resolve()
    slowest = 0.0
    print("| bus | times real time | processor time for each second |\n|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        firmware = Path(folder) / "avr.hex"
        for title, flags, chip, bus, pins in ROWS:
            subprocess.run([sys.executable, BUILDER, "uno", HERE / "avr.ino", firmware,
                            *(f"-D{flag}" for flag in flags.split())], check=True)
            wiring = "," if bus == "i2c" else f"cs=A2,{pins}"
            wall, busy = min(timed([lcdemu, "run", "--headless", "--board", "uno", "--chip", chip,
                                    "--bus", bus, "--set", "start=on", "--pins", wiring,
                                    "--for", f"{SECONDS}s", firmware]) for _ in range(ROUNDS))
            print(f"| {title} | {SECONDS / wall:.1f} | {busy / SECONDS:.2f} s |", flush=True)
            slowest = max(slowest, wall)
    return int(slowest > SECONDS)


if __name__ == "__main__":
    sys.exit(main())
