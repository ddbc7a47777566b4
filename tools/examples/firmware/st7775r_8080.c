/* An ST7775R on the 8-bit 8080 bus of an ATmega328P at 16 MHz. It checks the driver code, then
 * draws colour bars over a grey ramp.
 *
 *     avr-gcc -mmcu=atmega328p -DF_CPU=16000000 -Os st7775r_8080.c -o st7775r_8080.elf
 *     --chip st7775r --bus 8080-8 --pins data=PD,dc=PC0,wr=PC1,rd=PC2,cs=PC3,rst=PC4 */
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>
#include <util/delay.h>

enum { DC = _BV(PC0), WR = _BV(PC1), RD = _BV(PC2), CS = _BV(PC3), RST = _BV(PC4) };
enum { WIDTH = 176, HEIGHT = 220, BARS_HEIGHT = 160, BAR_WIDTH = WIDTH / 8 };

enum {
    DRIVER_CODE = 0x00,
    DRIVER_OUTPUT_CONTROL = 0x01,
    ENTRY_MODE = 0x03,
    DISPLAY_CONTROL = 0x07,
    POWER_CONTROL_2 = 0x11,
    RAM_DATA = 0x22
};

static void write_byte(uint8_t byte)
{
    PORTD = byte;
    PORTC &= ~WR;
    PORTC |= WR;
}

static void write_word(uint16_t word)
{
    write_byte(word >> 8);
    write_byte(word);
}

static void write_index(uint8_t index)
{
    PORTC &= ~DC;
    write_word(index);
    PORTC |= DC;
}

static void write_register(uint8_t index, uint16_t value)
{
    write_index(index);
    write_word(value);
}

static uint16_t read_register(uint8_t index)
{
    uint16_t value = 0;
    write_index(index);
    DDRD = 0;
    for (uint8_t i = 0; i < 2; i++) {
        PORTC &= ~RD;
        _delay_us(0.25);
        value = value << 8 | PIND;
        PORTC |= RD;
        _delay_us(0.25);
    }
    DDRD = 0xff;
    return value;
}

/* RGB565. The bits of a bar's number are its red, green and blue. */
static uint16_t colour_at(uint8_t x, uint8_t y)
{
    if (y < BARS_HEIGHT) {
        uint8_t bar = x / BAR_WIDTH;
        return (bar & 4 ? 0xf800 : 0) | (bar & 2 ? 0x07e0 : 0) | (bar & 1 ? 0x001f : 0);
    }
    uint16_t level = x * 32 / WIDTH;
    return level << 11 | (level << 1 | level >> 4) << 5 | level;
}

static void start_and_draw(void)
{
    write_register(DRIVER_OUTPUT_CONTROL, 0x011c); /* SS, 220 lines */
    write_register(ENTRY_MODE, 0x1030);            /* BGR, rows from the top left */
    write_register(POWER_CONTROL_2, 0x1000);       /* start the boosters */
    _delay_ms(100);
    write_index(RAM_DATA);
    for (uint8_t y = 0; y < HEIGHT; y++) {
        for (uint8_t x = 0; x < WIDTH; x++) {
            write_word(colour_at(x, y));
        }
    }
    write_register(DISPLAY_CONTROL, 0x0017); /* on */
}

int main(void)
{
    PORTC = DC | WR | RD | CS;
    DDRC = DC | WR | RD | CS | RST;
    DDRD = 0xff;
    _delay_ms(10);
    PORTC |= RST;
    _delay_ms(50);
    PORTC &= ~CS;
    if (read_register(DRIVER_CODE) == 0x7775) {
        start_and_draw();
    }
    PORTC |= CS;
    cli();
    sleep_mode();
}
