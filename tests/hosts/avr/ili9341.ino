// Prints an ILI9341's power mode, and draws 32x8 pixels: through SPI, or with SHIELD on 8 bits.
#include <SPI.h>

#ifdef SHIELD
const uint8_t RD = A0, WR = A1, DC = A2, CS = A3, RST = A4, LINES[] = {8, 9, 2, 3, 4, 5, 6, 7};

void turn(uint8_t mode)
{
    for (uint8_t line : LINES) {
        pinMode(line, mode);
    }
}

void begin()
{
    for (uint8_t pin = RD; pin <= WR; pin++) {
        pinMode(pin, OUTPUT);
        digitalWrite(pin, HIGH);
    }
    turn(OUTPUT);
}

void put(uint8_t byte)
{
    for (uint8_t i = 0; i < 8; i++) {
        digitalWrite(LINES[i], byte >> i & 1);
    }
    digitalWrite(WR, LOW);
    digitalWrite(WR, HIGH);
}

uint8_t get()
{
    uint8_t byte = 0;
    turn(INPUT);
    for (uint8_t cycle = 0; cycle < 2; cycle++) { // the first is a dummy
        digitalWrite(RD, LOW);
        for (uint8_t i = 0; i < 8; i++) {
            bitWrite(byte, i, digitalRead(LINES[i]));
        }
        digitalWrite(RD, HIGH);
    }
    turn(OUTPUT);
    return byte;
}
#else
const uint8_t RST = 8, DC = 9, CS = 10;

void begin()
{
    SPI.begin();
    SPI.beginTransaction(SPISettings(4000000, MSBFIRST, SPI_MODE0));
}

void put(uint8_t byte)
{
    SPI.transfer(byte);
}

uint8_t get()
{
    return SPI.transfer(0);
}
#endif

void command(uint8_t code)
{
    digitalWrite(CS, HIGH);
    digitalWrite(DC, LOW);
    digitalWrite(CS, LOW);
    put(code);
    digitalWrite(DC, HIGH);
}

void put_word(uint16_t word)
{
    put(word >> 8);
    put(word);
}

void setup()
{
    const uint8_t outputs[] = {CS, DC, RST};
    for (uint8_t pin : outputs) {
        pinMode(pin, OUTPUT);
        digitalWrite(pin, HIGH);
    }
    Serial.begin(9600);
    begin();
    digitalWrite(RST, LOW);
    delay(1);
    digitalWrite(RST, HIGH);
    delay(150);
    command(0x11); // SLPOUT
    delay(150);
    command(0x3a); // COLMOD
    put(0x55);
    command(0x29); // DISPON
    command(0x2a); // CASET
    put_word(0);
    put_word(31);
    command(0x2b); // PASET
    put_word(0);
    put_word(7);
    command(0x2c); // RAMWR
    for (uint16_t i = 0; i < 32 * 8; i++) {
        put_word((i * 7 % 64) << 5);
    }
    command(0x0a); // RDDPM
    Serial.println(get(), HEX);
    digitalWrite(CS, HIGH);
}

void loop()
{
}
