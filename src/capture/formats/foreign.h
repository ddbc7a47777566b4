/* Files that users may well bring and that lcdemu does not read: what each is, and the way out. */
#ifndef LCDEMU_CAPTURE_FORMATS_FOREIGN_H
#define LCDEMU_CAPTURE_FORMATS_FOREIGN_H

#include "capture/formats/archive.h"

/* By a file's first bytes. NULL if it is none of them. */
const char *foreign_file(const uint8_t *bytes, size_t size);

/* For an archive of no known format; never NULL. */
const char *foreign_archive(const archive *a);

#endif
