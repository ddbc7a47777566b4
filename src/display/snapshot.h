/* A display's state as bytes, to be put back into a twin. They hold addresses, so they are good
 * only in this process.
 *
 * A twin takes the same traffic to the same pictures, registers and times. It has no handlers and
 * keeps no evidence of causes, so it must not be reviewed or finished. After each restore it has no
 * diagnostics, and the ideal look. */
#ifndef LCDEMU_DISPLAY_SNAPSHOT_H
#define LCDEMU_DISPLAY_SNAPSHOT_H

#include <lcdemu/lcdemu.h>

/* Both displays track writes from now on. Restore a snapshot before any other use. NULL if memory
 * ran out. */
lcdemu_display *snapshot_make_twin(lcdemu_display *original);

size_t snapshot_most_bytes(const lcdemu_display *display);

/* Returns the number of bytes. */
size_t snapshot_take(lcdemu_display *original, uint8_t *bytes);

void snapshot_restore(lcdemu_display *twin, const uint8_t *bytes);

#endif
