"""Makes traces/capture/heart.sr: PYTHONPATH=tests/support python3 tests/capture/heart.py

A driver starts an ST7735 and draws a heart, but lowers D/C while CASET's last byte is still going
out.
"""
from drivers import ST7735, window
from support import ROOT
from waves import Wave, cmd, data, zipped

LEFT, TOP, SIZE = 40, 56, 48


def is_inside(column: int, row: int) -> bool:
    x, y = (column - 23.5) / 19, (26 - row) / 19
    return (x * x + y * y - 1) ** 3 < x * x * y ** 3


def capture() -> Wave:
    right = LEFT + SIZE - 1
    wave = Wave(4_000_000, CS=1, DC=0, MOSI=0, SCK=0).hold(240)
    wave.spi(ST7735[:1]).hold(500_000).spi(ST7735[1:2]).hold(500_000).spi(ST7735[2:])
    wave.spi(cmd(0x36) + data(0xc0))
    wave.spi(window(0, 0, 127, 159) + data(0xff) * (2 * 128 * 160))
    wave.spi(cmd(0x2a) + data(0, LEFT, 0))
    wave.hold(2, CS=0).bits(right >> 6, 2).hold(DC=0).bits(right, 6)
    wave.spi(cmd(0x2b) + data(0, TOP, 0, TOP + SIZE - 1))
    pixels = [byte for row in range(SIZE) for column in range(SIZE)
              for byte in ((0xf8, 0x00) if is_inside(column, row) else (0xff, 0xff))]
    return wave.spi(cmd(0x2c) + data(*pixels)).hold(240).rename("D0", "D1", "D2", "D3")


if __name__ == "__main__":
    made = capture()
    members = made.sr_members(1, len(made.samples)) | {"logic-1-1": bytes(made.samples)}
    (ROOT / "traces/capture/heart.sr").write_bytes(zipped(members))
