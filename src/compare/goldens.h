/* The goldens of a run, over all its cases: where they are, and which have been named. A golden is
 * known by its place, however a case spells the path. */
#ifndef LCDEMU_COMPARE_GOLDENS_H
#define LCDEMU_COMPARE_GOLDENS_H

#include "compare/report.h"
#include "os/ledger.h"

/* Whether the path stands for a folder of frames, and not for the last picture. */
bool golden_is_folder(const char *path);

/* Enters a case's goldens, and its folder for differences if that is not NULL. */
bool goldens_enter(ledger *files, const char *golden, const char *diff_folder, lcdemu_error *error);

/* Zeroed, it is empty. Case names must outlast it. */
typedef struct golden_book {
    name_set places;
    struct surplus *first, *last; /* waiting to be pruned */
    bool out_of_memory;           /* then nothing is pruned */
} golden_book;

/* Before any case runs, for each one, also for those that a filter leaves out. */
void goldens_expect(golden_book *book, const char *golden);

/* A case has a picture for this file. Returns whether it is the first to, and so may update it. */
bool goldens_name(golden_book *book, const char *case_name, const char *path);

/* The case ran to its end with no fault, so all its frames are known. */
void goldens_complete(golden_book *book, const char *folder);

/* Whether a file in the case's folder is none of its frames, and no other case's golden either. */
bool goldens_is_surplus(const golden_book *book, const char *case_name, const char *path);

/* The verdict on such a file, as long as it stays. `why` may be NULL. */
void goldens_rule_surplus(verdict *v, const char *why);

/* Keeps a verdict's golden for goldens_close(). */
void goldens_prune_later(golden_book *book, const verdict *v);

/* Prunes, and reports on each, unless `r` is NULL. Then empties the book. */
void goldens_close(golden_book *book, report *r);

#endif
