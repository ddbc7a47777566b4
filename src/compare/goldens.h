/* Where goldens are, and which of them a run's pictures have named. */
#ifndef LCDEMU_COMPARE_GOLDENS_H
#define LCDEMU_COMPARE_GOLDENS_H

#include "os/ledger.h"

/* Whether the path stands for a folder of frames, and not for the last picture. */
bool golden_is_folder(const char *path);

/* Enters a case's goldens, and its folder for differences if that is not NULL. */
bool goldens_enter(ledger *files, const char *golden, const char *diff_folder, lcdemu_error *error);

#endif
