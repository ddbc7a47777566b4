"""Short drivers for the tests of what is found from the traffic, by each chip's datasheet."""
from waves import Word, cmd, data


def window(left: int, top: int, right: int, bottom: int) -> list[Word]:
    return (cmd(0x2a) + data(*left.to_bytes(2, "big"), *right.to_bytes(2, "big")) +
            cmd(0x2b) + data(*top.to_bytes(2, "big"), *bottom.to_bytes(2, "big")) + cmd(0x2c))


PIXELS = [n * 157 % 256 for n in range(96)]
DCS = cmd(0x11) + cmd(0x3a) + data(0x05) + cmd(0x36) + data(0x00) + cmd(0x29)
DCS_DRAWING = DCS + window(8, 8, 15, 13) + data(*PIXELS)

# The frame rate, power and gamma commands, with as many parameters as only the ST7735 takes.
ST7735 = (cmd(0x01, 0x11, 0xb1) + data(1, 0x2c, 0x2d) + cmd(0xb3) + data(1, 0x2c, 0x2d) * 2 +
          cmd(0xc0) + data(0xa2, 0x02, 0x84) + cmd(0xc3) + data(0x8a, 0x2a) +
          cmd(0xe0) + data(*range(16)) + DCS[1:])

SSD1306 = cmd(0xae, 0xd5, 0x80, 0xa8, 0x3f, 0xd3, 0x00, 0x40, 0x8d, 0x14, 0x20, 0x00, 0xa1, 0xc8,
              0xda, 0x12, 0x81, 0xcf, 0xd9, 0xf1, 0xa4, 0xa6, 0xaf, 0x21, 0, 127, 0x22, 0, 7)

REGISTERS = [(0x01, 0x011c), (0x03, 0x1030), (0x11, 0x1000), (0x07, 0x0013), (0x20, 8), (0x21, 8)]
INDEXED = [word for index, value in REGISTERS for word in cmd(0, index) + data(*divmod(value, 256))]
INDEXED += cmd(0, 0x22) + data(*PIXELS)
