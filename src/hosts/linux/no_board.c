/* In place of board.c on other systems than Linux. */
#include "hosts/linux/board.h"

#include "base/text.h"

linux_board *linux_board_open(const linux_board_options *options, lcdemu_error *error)
{
    (void)options;
    fail(error, "SPI, I2C and GPIO devices can be played only on Linux");
    return NULL;
}

bool linux_board_dismiss(linux_board *b, bool at_once)
{
    (void)b, (void)at_once;
    return true;
}

void linux_board_explain_silence(linux_board *b, const char *program, lcdemu_error *why)
{
    (void)b, (void)program, (void)why;
}

void linux_board_close(linux_board *b)
{
    (void)b;
}
