/* Small files that people write: panels and suites. */
#ifndef LCDEMU_PLAYBACK_TEXT_FILE_H
#define LCDEMU_PLAYBACK_TEXT_FILE_H

#include <lcdemu/lcdemu.h>

/* Returns the whole file as a string to free, decoded as trace/text_decoder.h says. The message
 * names the file. */
char *text_file_read(const char *path, size_t limit, lcdemu_error *error);

#endif
