"""The tables of Saleae's and Kingst's SPI and I2C analysers."""
import unittest

from waves import WORDS, CaptureTest

SPI = "Time [s],Packet ID,MOSI,MISO\n"
I2C = "Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n"
ST75256, HD66772 = ("--chip", "st75256"), ("--chip", "hd66772")
I2C_TRAFFIC = [[0x78, 0x00, 0x30], [0x78, 0x40, 0x2c, 0x20, 0x34, 0x09, 0xe1], [0x7a]]
START_BYTES = [[0x70, 0x00, 0x22], [0x72, 0xf8, 0x00, 0x07, 0xe0]]


def timed(heading, rows):
    return heading + "".join(row.format(f"{i * 1e-4 - 2e-4:.6f}") + "\n"
                             for i, row in enumerate(rows))


def ascii_value(value):
    names = {0x2c: "COMMA", 0x20: "' '", 0x09: "\\t"}
    return names.get(value, chr(value) if 32 < value < 127 else f"'{value}'")


def i2c_export(spell="0x{:02X}".format, shift=1):
    """An address that nobody acknowledged has a row with no data and no number."""
    rows = []
    for n, (address, *rest) in enumerate(I2C_TRAFFIC):
        rows += [f"{{}},{n},{spell(address >> shift)},{spell(value)},Write,ACK" for value in rest]
        rows += [] if rest else [f"{{}},,{spell(address >> shift)},,Write,NAK"]
    return timed(I2C, rows)


class Tables(CaptureTest):
    def test_i2c_in_every_radix(self):
        for spell in ("0x{:02X}".format, str, "0b{:08b}".format, "{:02X}".format, ascii_value,
                      lambda value: f"{ascii_value(value)} (0x{value:02X})"):
            self.assertEqual(self.transactions(i2c_export(spell), *ST75256), I2C_TRAFFIC,
                             spell(0x2c))

    def test_i2c_with_addresses_of_8_bits(self):
        self.assertEqual(self.transactions(i2c_export(shift=0), *ST75256), I2C_TRAFFIC)

    def test_i2c_data_table_with_any_columns(self):
        rows = []
        for address, *rest in I2C_TRAFFIC:
            rows += ['"start",{},,,,', f'"address",{{}},,true,0x{address >> 1:02X},false']
            rows += [f'"data",{{}},0x{value:02X},true,,' for value in rest] + ['"stop",{},,,,']
        capture = timed('type,start_time,"data","ack","address","read"\n', rows)
        self.assertEqual(self.transactions(capture, *ST75256), I2C_TRAFFIC)

    def test_kingsts_whole_transactions(self):
        capture = ("Time[s],Packet ID,Address,Read/Write,Data\n"
                   "0.1,0,0x78,Write,0x00 0x30\n0.2,1,0x78,Write,0x40 0x01\n")
        self.assertEqual(self.transactions(capture, *ST75256), [[0x78, 0, 0x30], [0x78, 0x40, 1]])

    def test_search_results(self):
        heading = "Time [s], Analyzer Name, Decoded Protocol Result\n"
        spi = timed(heading, [f"{{}},SPI,MOSI: {value};  MISO: {255 * dc}" for dc, value in WORDS])
        i2c = timed(heading, ["{},I2C,Setup Write to [0x78] + ACK", "{},I2C,0x00 + ACK",
                              "{},I2C,0x30 + ACK"])
        self.assertEqual(self.words(spi), WORDS)
        self.assertEqual(self.transactions(i2c, *ST75256), I2C_TRAFFIC[:1])

    def test_dc_as_miso(self):
        export = timed(SPI, [f"{{}},0,0x{value:02X},0x{255 * dc:02X}" for dc, value in WORDS])
        table = timed('name,type,start_time,duration,"mosi","miso"\n',
                      [f'"SPI","result",{{}},4.5e-07,0x{value:02X},0x{255 * dc:02X}'
                       for dc, value in WORDS])
        for capture in (export, table, export.replace(".", ","),
                        export.replace(",", ";").replace(".", ",")):
            self.assertEqual(self.words(capture), WORDS)
        self.assertNotIn("bus-timing", self.report(table))

    def test_two_analysers_are_not_mixed(self):
        capture = "name,type,start_time,mosi\nLCD,result,0.1,0x100\nFlash,result,0.2,0x03\n"
        self.assertIn("'LCD' and 'Flash'", self.refused(capture))

    def test_nine_bit_words(self):
        capture = timed(SPI, [f"{{}},,0x{dc << 8 | value:03X}," for dc, value in WORDS])
        self.assertEqual(self.words(capture), WORDS)
        self.assertIn("bus spi3", self.convert(capture))

    def test_start_bytes(self):
        export = timed(SPI, [f"{{}},{n},{value},0" for n, values in enumerate(START_BYTES)
                             for value in values])
        table = timed("name,type,start_time,mosi\n", [
            row for values in START_BYTES for row in
            ["SPI,enable,{},", *[f"SPI,result,{{}},{value:#x}" for value in values],
             "SPI,disable,{},"]])
        for capture in (export, table):
            self.assertEqual(self.transactions(capture, *HD66772), START_BYTES)

    def test_a_table_that_holds_too_little_says_what_to_export(self):
        no_dc = timed(SPI, [f"{{}},0,0x{value:02X},0xFF" for _, value in WORDS])
        no_ends = I2C + "".join(f"0.{t:04d},0,0x3C,0x00,Write,ACK\n" for t in (0, 1, 4, 5))
        for capture, options, advice in (
                (no_dc, (), "no D/C"), (no_dc, ("--bus", "spi4"), "no D/C"),
                (no_dc, ("--bus", "spi3"), "no D/C"),
                (no_dc, HD66772, "data table"), (no_ends, ST75256, "data table"),
                ("Time [s],Value\n0.1,0x2A\n", (), "D/C")):
            message = self.refused(capture, *options)
            self.assertIn(advice, message)
            self.assertIn("Export Raw Data", message)
        self.assertEqual(self.words(no_dc, "--pins", "dc=MISO"), [(1, value) for _, value in WORDS])

    def test_dsviews_table_points_to_its_capture(self):
        self.assertIn(".dsl", self.refused("Id,Time[ns],SPI: MOSI\n1,500.0,2A\n"))

    def test_no_row_is_dropped_without_a_word(self):
        heading = "type,start_time,address,data\n"
        for rows, line in ((["address,{},0x3C,", "dta,{},,0x00", "data,{},,0x30"], 3),
                           (["data,{},,0x30", "address,{},0x3C,", "data,{},,0x00"], 2)):
            self.assertRegex(self.report(timed(heading, rows), *ST75256),
                             f":{line}: warning: this row is left out.*damaged-input")


if __name__ == "__main__":
    unittest.main()
