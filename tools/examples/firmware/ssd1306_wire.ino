// A chessboard on an SSD1306, through Wire. A button on pin 7, or an 'i' on Serial, inverts it.
//
//   ./sketch.py uno ssd1306_wire.ino demo.hex
//   lcdemu run --chip ssd1306 --bus i2c --board uno --keys space=7 demo.hex
#include <Wire.h>

const uint8_t ADDRESS = 0x3c, BUTTON = 7;
const uint8_t COMMANDS = 0x00, DATA = 0x40;
const uint8_t CHARGE_PUMP = 0x8d, ADDRESSING = 0x20, SEGMENTS_REVERSED = 0xa1, COMS_REVERSED = 0xc8;
const uint8_t NORMAL = 0xa6, INVERSE = 0xa7, DISPLAY_ON = 0xaf;

void send(uint8_t kind, const uint8_t *bytes, size_t count)
{
    Wire.beginTransmission(ADDRESS);
    Wire.write(kind);
    Wire.write(bytes, count);
    if (Wire.endTransmission() != 0) {
        Serial.println("no display");
    }
}

void setup()
{
    const uint8_t start[] = {CHARGE_PUMP, 0x14, ADDRESSING, 0, SEGMENTS_REVERSED, COMS_REVERSED};
    pinMode(BUTTON, INPUT_PULLUP);
    Serial.begin(115200);
    while (!Serial) {
    }
    Wire.begin();
    Wire.setClock(400000);
    delay(100);
    send(COMMANDS, start, sizeof start);
    for (int square = 0; square < 16 * 8; square++) {
        uint8_t columns[8];
        memset(columns, (square + square / 16) % 2 ? 0xff : 0, sizeof columns);
        send(DATA, columns, sizeof columns);
    }
    send(COMMANDS, &DISPLAY_ON, 1);
    Serial.println("ready");
}

void loop()
{
    static bool inverted, was_pressed;
    bool pressed = digitalRead(BUTTON) == LOW;
    if ((pressed && !was_pressed) || Serial.read() == 'i') {
        inverted = !inverted;
        send(COMMANDS, inverted ? &INVERSE : &NORMAL, 1);
        Serial.println(inverted ? "inverse" : "normal");
    }
    was_pressed = pressed;
}
