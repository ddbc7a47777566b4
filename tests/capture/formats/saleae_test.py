"""Saleae Logic 2's .sal."""
import struct
import unittest

from waves import WORDS, CaptureTest, cmd, data, spi4, zipped

WAVE = spi4().hold(20_000).spi(cmd(0x29))  # with a run of three bytes
FIRST_CHUNK = 59  # where it begins in a channel's member


def changed(at, value, version=2):
    members = WAVE.sal_members(version)
    old = members["digital-3.bin"]
    return zipped(members | {"digital-3.bin": old[:at] + value + old[at + len(value):]})


class Saleae(CaptureTest):
    def test_every_version_and_chunking_gives_the_same_words_and_times(self):
        plain = self.convert(WAVE.sr())
        for version in (1, 2, 3):
            for chunk, first in ((7, 0), (100, 10**12), (1 << 20, 5)):
                capture = zipped(WAVE.sal_members(version, chunk, first))
                self.assertEqual(self.convert(capture), plain, (version, chunk))

    def test_longer_than_any_buffer(self):
        words = cmd(0x2c) + data(*[n * 37 % 251 for n in range(2000)])
        for version in (1, 2):
            self.assertTrue(self.words(zipped(spi4(words).sal_members(version, 1 << 20))) == words)

    def test_channels_with_no_row_keep_their_number(self):
        capture = zipped(spi4().sal_members() | {"meta.json": "{}"})
        self.assertEqual(self.words(capture, "--pins", "cs=0,dc=1,sda=2,sck=Channel 3"), WORDS)

    def test_what_does_not_fit_is_refused_with_the_way_out(self):
        members = WAVE.sal_members()
        clock = members["digital-3.bin"]
        for capture, cause in (
                (changed(8, b"\4"), "version 4"), (changed(12, b"\1"), "header"),
                (changed(17, struct.pack("<d", float("nan"))), "header"),
                (changed(17, struct.pack("<d", 5e6)), "sample rate"),
                (changed(FIRST_CHUNK + 8, b"\x65"), "add up"),
                (changed(FIRST_CHUNK + 8, b"\x63", version=1), "add up"),
                (changed(FIRST_CHUNK + 16, b"\2"), "chunk"),
                (zipped(members | {"digital-3.bin": clock[:-1]}), "cut short"),
                (zipped(members | {"digital-3.bin": clock + b"\0"}), "bytes follow"),
                (zipped(members | {"digital-0.bin": spi4().sal_members()["digital-0.bin"]}),
                 "others go on"),
                (zipped(members | {"meta.json": "{"}), "meta.json"),
                (zipped({"meta.json": "{}", "analog-0.bin": ""}), "no digital channel")):
            self.assertRegex(self.refused(capture), cause + ".*CSV")


if __name__ == "__main__":
    unittest.main()
