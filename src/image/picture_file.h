/* Pictures as 8-bit RGB PNG files. */
#ifndef LCDEMU_IMAGE_PICTURE_FILE_H
#define LCDEMU_IMAGE_PICTURE_FILE_H

#include "os/ledger.h"
#include "os/output_file.h"

enum { PICTURE_LARGEST_SCALE = 32 };

/* Writes each pixel as a square of `scale`. A failed write shows on the stream; this returns false
 * only if memory ran out. */
bool picture_write(FILE *stream, const lcdemu_picture *picture, unsigned scale);

/* The same to memory, which the caller frees; NULL if that ran out. */
uint8_t *picture_encode(const lcdemu_picture *picture, unsigned scale, size_t *size);

/* The same to a path, as os/output_file.h does it. */
bool picture_store(const char *path, const lcdemu_picture *picture, unsigned scale,
                   lcdemu_error *error);

/* The same to FOLDER/NAME.png, where the folder exists, if `files` permits it or is NULL. */
bool picture_store_in(const ledger *files, const char *folder, const char *name,
                      const lcdemu_picture *picture, unsigned scale, lcdemu_error *error);

#endif
