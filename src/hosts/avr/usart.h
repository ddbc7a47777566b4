/* A USART: the firmware's serial port, or a second SPI master. It replaces simavr's, which moves no
 * pin, has no SPI mode, and is on from the start. */
#ifndef LCDEMU_HOSTS_AVR_USART_H
#define LCDEMU_HOSTS_AVR_USART_H

#include "hosts/avr/ports.h"
#include "hosts/avr/terminal.h"

#include <avr_uart.h>

typedef struct usart {
    avr_uart_t *unit;
    ports *ports;
    terminal *terminal;
    char name[8];
    sequence sequence;
    unit_pin rxd;
    bool hears_chip;
    uint8_t ucsrc, ubrrh; /* which share an address on some processors */

    bool has_next; /* a byte waits in UDR */
    uint8_t next;
    uint8_t received[2];
    size_t received_count;
    bool warned_of_loss, warned_of_power;
} usart;

void usart_attach(usart *u, avr_uart_t *unit, ports *p, terminal *t);

/* After a reset of the processor. */
void usart_reset(usart *u);

/* Whether it is a serial port with its receiver on. If so, it takes the terminal's input. */
bool usart_listen(usart *u);

#endif
