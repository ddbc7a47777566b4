/* An ST75256 with 256x128 glass on the SPI unit of an ATmega328P at 16 MHz. It draws rings in four
 * greys, and then loops for ever, as most firmware does.
 *
 *     avr-gcc -mmcu=atmega328p -DF_CPU=16000000 -Os st75256_spi.c -o st75256_spi.elf
 *     --chip st75256 --bus spi4 --pins rst=PB0,dc=PB1,cs=PB2 --for 1s */
#include <avr/interrupt.h>
#include <avr/io.h>
#include <util/delay.h>

enum { RST = _BV(PB0), DC = _BV(PB1), CS = _BV(PB2), MOSI = _BV(PB3), SCK = _BV(PB5) };
enum { WIDTH = 256, HEIGHT = 128, ROWS_IN_A_BYTE = 4 };

enum {
    TABLE_1 = 0x30,
    COLUMN_ADDRESS = 0x15,
    POWER_CONTROL = 0x20,
    WRITE_DATA = 0x5c,
    PAGE_ADDRESS = 0x75,
    SET_VOP = 0x81,
    SLEEP_OUT = 0x94,
    DISPLAY_ON = 0xaf,
    DISPLAY_CONTROL = 0xca,
    DISPLAY_MODE = 0xf0
};
enum { TABLE_2 = 0x31, GREY_LEVELS = 0x20, ANALOG_CIRCUIT = 0x32 };

static void send(uint8_t byte)
{
    SPDR = byte;
    loop_until_bit_is_set(SPSR, SPIF);
}

static void send_command(const uint8_t *bytes, uint8_t size)
{
    PORTB &= ~DC;
    send(*bytes++);
    PORTB |= DC;
    while (--size) {
        send(*bytes++);
    }
}

/* A command with its parameters. */
#define COMMAND(...) send_command((const uint8_t[]){__VA_ARGS__}, sizeof((uint8_t[]){__VA_ARGS__}))

static void start(void)
{
    COMMAND(TABLE_1);
    COMMAND(SLEEP_OUT);
    _delay_ms(50);
    COMMAND(TABLE_2);
    COMMAND(ANALOG_CIRCUIT, 0x00, 0x01, 0x01); /* bias 1/13 */
    COMMAND(GREY_LEVELS, 0, 0, 0, 10, 10, 10, 0, 0, 21, 0, 0, 21, 21, 21, 0, 0);
    COMMAND(TABLE_1);
    COMMAND(DISPLAY_CONTROL, 0x00, HEIGHT - 1, 0x00);
    COMMAND(DISPLAY_MODE, 0x11);  /* four greys */
    COMMAND(SET_VOP, 0x26, 0x05); /* 17.92 V */
    COMMAND(POWER_CONTROL, 0x0b);
    _delay_ms(100);
}

/* The rings are off centre, so that a mirrored picture shows. */
static uint8_t grey_at(int16_t x, int16_t y)
{
    uint16_t across = x - 80;
    uint16_t down = y - 40;
    return (across * across + down * down) >> 10 & 3;
}

static void draw(void)
{
    COMMAND(COLUMN_ADDRESS, 0, WIDTH - 1);
    COMMAND(PAGE_ADDRESS, 0, HEIGHT / ROWS_IN_A_BYTE - 1);
    COMMAND(WRITE_DATA);
    for (int16_t top = 0; top < HEIGHT; top += ROWS_IN_A_BYTE) {
        for (int16_t x = 0; x < WIDTH; x++) {
            uint8_t byte = 0;
            for (uint8_t row = 0; row < ROWS_IN_A_BYTE; row++) {
                byte = byte << 2 | grey_at(x, top + row);
            }
            send(byte);
        }
    }
}

int main(void)
{
    PORTB = CS;
    DDRB = RST | DC | CS | MOSI | SCK;
    SPCR = _BV(SPE) | _BV(MSTR);
    SPSR = _BV(SPI2X); /* 8 MHz */
    _delay_ms(10);
    PORTB |= RST;
    _delay_ms(10);
    PORTB &= ~CS;
    start();
    draw();
    COMMAND(DISPLAY_ON);
    PORTB |= CS;
    sei();
    for (;;) {
    }
}
