/* The list of capture formats, and which of them a file has. */
#ifndef LCDEMU_CAPTURE_FORMATS_FORMATS_H
#define LCDEMU_CAPTURE_FORMATS_FORMATS_H

#include "capture/formats/recording.h"

/* Looks at the start of an unread file. `format` is NULL if it is no capture. */
bool capture_detect(input_file *file, const capture_format **format, lcdemu_error *error);

#endif
