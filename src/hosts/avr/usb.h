/* As much of the ATmega32U4's USB unit, and of a computer behind it, as a serial port needs: the
 * device is configured, its port is opened, and its bulk endpoints lead to the terminal. */
#ifndef LCDEMU_HOSTS_AVR_USB_H
#define LCDEMU_HOSTS_AVR_USB_H

#include "hosts/avr/mcu.h"
#include "hosts/avr/terminal.h"

typedef struct usb {
    avr_t *avr; /* NULL if there is no such unit */
    terminal *terminal;
    avr_int_vector_t general, endpoint;
    uint8_t types[8];       /* UECFG0X of each endpoint */
    size_t request, offset; /* the next byte of the computer's requests */
    bool is_asked_for_input;
} usb;

void usb_attach(usb *u, avr_t *avr, terminal *t);

/* Whether the firmware reads this port. If so, it takes the terminal's input. */
bool usb_listen(usb *u);

#endif
