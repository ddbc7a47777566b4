/* The target: an Arduino Uno, with RST on pin 8, D/C on 9, CS on 10, SDA on 11 and SCK on 13. */
#include "../driver/bus.h"
#include "../driver/lcd.h"
#include "../driver/screens.h"

#include <avr/io.h>
#include <avr/sleep.h>
#include <util/delay.h>

enum { RST = _BV(PB0), DC = _BV(PB1), CS = _BV(PB2), SDA = _BV(PB3), SCK = _BV(PB5) };

void bus_delay(uint16_t milliseconds)
{
    while (milliseconds--) {
        _delay_ms(1);
    }
}

void bus_reset(uint16_t milliseconds)
{
    PORTB &= ~RST;
    bus_delay(milliseconds);
    PORTB |= RST;
}

void bus_data(uint8_t value)
{
    SPDR = value;
    loop_until_bit_is_set(SPSR, SPIF);
}

void bus_command(uint8_t code)
{
    PORTB &= ~DC;
    bus_data(code);
    PORTB |= DC;
}

int main(void)
{
    PORTB = RST | DC | CS;
    DDRB = RST | DC | CS | SDA | SCK;
    SPCR = _BV(SPE) | _BV(MSTR);
    SPSR = _BV(SPI2X);
    PORTB &= ~CS;

    lcd_init();
    show_colours();
    show_battery(15);
    sleep_mode();
}
