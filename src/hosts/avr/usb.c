#include "hosts/avr/usb.h"

#include "base/text.h"

#include <string.h>

enum { USBCON = 0xd8, USBSTA = 0xd9, UDINT = 0xe1, UDIEN = 0xe2, UEINTX = 0xe8 };
enum { UENUM = 0xe9, UECFG0X = 0xec, UESTA0X = 0xee, UEIENX = 0xf0, UEDATX = 0xf1, UEBCLX = 0xf2 };
enum { UEINT = 0xf4, GENERAL_VECTOR = 10, ENDPOINT_VECTOR = 11 };

enum { EORST_BIT = 3, RXSTP_BIT = 3, VBUS = 0x01, CFGOK = 0x80 };
enum { TXINI = 0x01, RXOUTI = 0x04, RXSTPI = 0x08, RWAL = 0x20, FIFOCON = 0x80 }; /* in UEINTX */
enum { BULK_OUT = 0x80, BULK_IN = 0x81, PACKET_SIZE = 64, REQUEST_SIZE = 8 };

static const uint8_t requests[][REQUEST_SIZE] = {
    {0x00, 0x09, 0x01}, /* SET_CONFIGURATION 1 */
    {0x21, 0x22, 0x03}, /* SET_CONTROL_LINE_STATE with DTR and RTS */
};

static unsigned endpoint(const usb *u)
{
    return u->avr->data[UENUM] % COUNT_OF(u->types);
}

static bool has_request(const usb *u)
{
    return u->request < COUNT_OF(requests);
}

/* The bytes that wait in the endpoint. What the firmware writes leaves at once. */
static size_t waiting(usb *u)
{
    if (endpoint(u) == 0) {
        return has_request(u) ? REQUEST_SIZE - u->offset : 0;
    }
    if (u->types[endpoint(u)] != BULK_OUT) {
        return 0;
    }
    u->is_asked_for_input = true;
    size_t count = terminal_waiting(u->terminal);
    return count < PACKET_SIZE ? count : PACKET_SIZE;
}

static uint8_t endpoint_flags(usb *u)
{
    if (endpoint(u) == 0) {
        return TXINI | (has_request(u) ? RXSTPI : 0);
    }
    if (u->types[endpoint(u)] == BULK_OUT) {
        return waiting(u) ? RXOUTI | RWAL | FIFOCON : 0;
    }
    return TXINI | RWAL | FIFOCON;
}

static uint8_t take_byte(usb *u)
{
    if (!waiting(u)) {
        return 0;
    }
    return endpoint(u) ? terminal_take(u->terminal) : requests[u->request][u->offset++];
}

static uint8_t on_read(avr_t *avr, avr_io_addr_t address, void *context)
{
    usb *u = context;
    switch (address) {
    case USBSTA:
        return VBUS;
    case UESTA0X:
        return CFGOK;
    case UEINTX:
        return endpoint_flags(u);
    case UEBCLX:
        return (uint8_t)waiting(u);
    case UEDATX:
        return take_byte(u);
    default:
        return avr->data[address];
    }
}

static void offer_request(usb *u, size_t request)
{
    u->request = request;
    u->offset = 0;
    mcu_set_flag(u->avr, &u->endpoint, has_request(u));
}

/* The computer resets the bus as soon as the firmware waits for that, and then makes its requests.
 */
static void on_write(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    usb *u = context;
    unsigned set = value & ~(unsigned)avr->data[address];
    avr->data[address] = address == UDINT ? avr->data[address] & value : value;
    if (address == UDIEN && set >> EORST_BIT & 1) {
        u->endpoint.pending = u->general.pending = 0; /* the processor may have been reset */
        mcu_set_flag(avr, &u->general, true);
    } else if (address == UEIENX && endpoint(u) == 0 && value >> RXSTP_BIT & 1) {
        offer_request(u, 0);
    } else if (address == UEINTX && endpoint(u) == 0 && !(value & RXSTPI) && has_request(u)) {
        offer_request(u, u->request + 1);
    } else if (address == UECFG0X) {
        u->types[endpoint(u)] = value;
    } else if (address == UEDATX && u->types[endpoint(u)] == BULK_IN) {
        fputc(value, u->terminal->output);
    }
}

void usb_attach(usb *u, avr_t *avr, terminal *t)
{
    *u = (usb){.avr = strcmp(avr->mmcu, "atmega32u4") == 0 ? avr : NULL,
               .terminal = t,
               .general = {GENERAL_VECTOR, AVR_IO_REGBIT(UDIEN, EORST_BIT),
                           AVR_IO_REGBIT(UDINT, EORST_BIT), .raise_sticky = 1},
               .endpoint = {ENDPOINT_VECTOR, .enable = AVR_IO_REGBIT(UEIENX, RXSTP_BIT)},
               .request = COUNT_OF(requests)};
    for (avr_io_addr_t address = USBCON; u->avr && address <= UEINT; address++) {
        mcu_take_reads(avr, address, on_read, u);
        mcu_take_writes(avr, address, on_write, u);
    }
}

bool usb_listen(usb *u)
{
    if (u->is_asked_for_input) {
        terminal_fill(u->terminal);
    }
    return u->is_asked_for_input;
}
