// Fills a display for ever, as fast as an Uno can, on the bus that avr.py names with -DBUS_...
#include <SPI.h>
#include <Wire.h>

#define DC _BV(PC0)
#define WR _BV(PC1)
#define CS _BV(PC2)

#ifdef ST75256_6800
enum { WRITE_RAM = 0x5c, STROBE_AT_REST = 0 };
#else
enum { WRITE_RAM = 0x2c, STROBE_AT_REST = WR };
#endif

static inline void put(uint8_t byte)
{
#if defined(BUS_SPI_LIBRARY)
    SPI.transfer(byte);
#elif defined(BUS_SPI_BLIND) // never asks whether the unit is ready
    SPDR = byte;
    __builtin_avr_delay_cycles(15);
#elif defined(BUS_SPI_USART)
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = byte;
#elif defined(BUS_SPI_BY_HAND)
    for (uint8_t mask = 0x80; mask; mask >>= 1) {
        PORTB = byte & mask ? _BV(PB3) : 0;
        PINB = _BV(PB5);
    }
#elif defined(BUS_PARALLEL)
    PORTD = byte;
    PINC = WR;
    PINC = WR;
#elif defined(BUS_WIRE)
    Wire.write(byte);
#elif defined(BUS_I2C_BY_HAND) // reads each acknowledge
    for (uint16_t bits = byte << 8 | 0x80; bits; bits <<= 1) {
        bits & 0x8000 ? DDRC &= ~_BV(PC4) : DDRC |= _BV(PC4);
        delayMicroseconds(2);
        DDRC &= ~_BV(PC5);
        delayMicroseconds(2);
        GPIOR0 = PINC;
        DDRC |= _BV(PC5);
    }
#endif
}

void command(uint8_t code)
{
    delayMicroseconds(5);
    PORTC &= ~DC;
    put(code);
    delayMicroseconds(5);
    PORTC |= DC;
}

void setup()
{
    PORTC = STROBE_AT_REST;
    DDRC = DC | WR | CS;
    DDRB = DDRD = 0xff;
#if defined(BUS_WIRE)
    Wire.begin();
    Wire.setClock(400000);
#elif defined(BUS_SPI_USART)
    UCSR0C = _BV(UMSEL01) | _BV(UMSEL00);
    UCSR0B = _BV(TXEN0);
#elif defined(BUS_SPI_LIBRARY) || defined(BUS_SPI_BLIND)
    SPI.begin();
    SPI.beginTransaction(SPISettings(8000000, MSBFIRST, SPI_MODE0));
#endif
}

void loop()
{
    static uint8_t colour;
#if defined(BUS_WIRE)
    Wire.beginTransmission(0x3c);
    put(0x40);
    for (uint8_t i = 0; i < 31; i++) {
        put(colour++);
    }
    Wire.endTransmission();
#elif defined(BUS_I2C_BY_HAND)
    for (uint8_t lines : (const uint8_t[]){0x30, 0x10, 0x00, 0x10, 0x30}) { // STOP, then START
        DDRC = lines;
        delayMicroseconds(3);
    }
    put(0x78);
    put(0x40);
    for (uint8_t i = 0; i < 31; i++) {
        put(colour++);
    }
#else
#ifdef START_BYTE
    PORTC |= CS;
    PORTC &= ~CS;
    put(0x70); // the index: R22h
    put(0x00);
    put(0x22);
    PORTC |= CS;
    PORTC &= ~CS;
    put(0x72);
#else
    command(WRITE_RAM);
#endif
    for (uint16_t i = 0; i < 60000; i++) {
        put(colour + i);
    }
    colour++;
#endif
}
