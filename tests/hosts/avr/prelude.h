/* What the tests' firmware shares. */
#include <avr/interrupt.h>
#include <avr/io.h>
#include <util/delay.h>

#ifdef UDR0
/* To the standard output of lcdemu-avr. */
static inline void tell(uint8_t byte)
{
    UCSR0B = _BV(TXEN0);
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = byte;
}
#endif

#ifdef SPDR
static inline uint8_t exchange(uint8_t byte)
{
    SPDR = byte;
    loop_until_bit_is_set(SPSR, SPIF);
    return SPDR;
}
#endif
