#ifndef LCDEMU_OS_MEMORY_H
#define LCDEMU_OS_MEMORY_H

/* For a program that makes one display after another. Else each one's memory may go back to the
 * system, and be faulted in again page by page. */
void memory_keep_freed(void);

#endif
