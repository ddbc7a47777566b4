/* The arguments, the environment and the standard streams, the same on every system: text is UTF-8,
 * and a stream passes bytes as they are. */
#ifndef LCDEMU_OS_CONSOLE_H
#define LCDEMU_OS_CONSOLE_H

#include <stdbool.h>
#include <stdio.h>

/* First thing in main(); may replace the arguments. A standard stream that is closed gets a
 * stand-in, so that no file takes its place. */
void console_start(int *argc, char ***argv);

/* Last thing in main(). With `has_message`, a console that would close with the process, as after a
 * file is dropped on the program's icon, waits for a key. */
void console_finish(bool has_message);

/* Whether a person reads the stream, on a terminal that obeys escape sequences. */
bool console_is_terminal(FILE *stream);

/* The same, unless NO_COLOR or TERM=dumb says otherwise. */
bool console_has_colour(FILE *stream);

/* An environment variable; NULL if it is unset or empty. The value lasts as long as the process. */
const char *console_variable(const char *name);

/* For a server: from now on, messages are dropped while `stream`, stdout or stderr, is a pipe that
 * nobody reads, so that they do not stop the process. On POSIX every command has that for stderr,
 * unless the pipe is stdout too. Windows has it only for stderr, which may then wait for fflush().
 */
void console_never_stall(FILE *stream);

#endif
