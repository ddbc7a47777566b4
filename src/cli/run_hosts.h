/* What `run` starts: lcdemu-avr for firmware, or else the user's program. On Linux that one gets a
 * preloaded library, which stands in for the SPI, I2C and GPIO devices. */
#ifndef LCDEMU_CLI_RUN_HOSTS_H
#define LCDEMU_CLI_RUN_HOSTS_H

#include "cli/arguments.h"
#include "hosts/linux/board.h"
#include "os/process.h"

extern const option run_host_options[];

typedef struct run_host {
    const arguments *args;
    const char *subject; /* the firmware or the program */
    bool is_firmware;
    uint32_t i2c_hertz;
    linux_board *board; /* NULL if there is no library to preload */
    lcdemu_error silence;
} run_host;

/* Checks the command line, and starts nothing. */
bool run_host_choose(run_host *h, const arguments *args, lcdemu_error *error);

/* See process_start(). */
process *run_host_start(run_host *h, const char *address, bool keep_off_output,
                        lcdemu_error *error);

/* After its end. Returns whether the board, if there is one, has left the display: see
 * linux_board_dismiss(). */
bool run_host_dismiss(run_host *h, bool at_once);

/* Whether it ended over bad usage or a bad file. */
bool run_host_has_refused(const run_host *h, process_end end);

/* Why no traffic may have come. */
const char *run_host_explain_silence(run_host *h);

/* After the display is closed. */
void run_host_close(run_host *h);

#endif
