/* What the ZIP formats share: settings in an INI member, and samples in numbered members. */
#ifndef LCDEMU_CAPTURE_FORMATS_ARCHIVE_H
#define LCDEMU_CAPTURE_FORMATS_ARCHIVE_H

#include "capture/formats/recording.h"

#include <zip.h>

typedef struct archive {
    zip_t *zip;
    bool cut_short; /* its directory was missing, and has been made from what there is */
} archive;

/* The file must be seekable. */
bool archive_open(archive *a, input_file *file, lcdemu_error *error);
void archive_close(archive *a);
bool archive_has(const archive *a, const char *member);

/* archive_open() for a format. */
bool archive_begin(recording *r, archive *a);

/* Fails if the archive was cut short: for the end of the samples. Returns false in any case. */
bool archive_end(recording *r, const archive *a);

/* Calls `take` for each "key = value" of a member, or with a key of "" for a bare value. */
typedef bool archive_setting(recording *r, const char *section, const char *key, const char *value);
bool archive_read_settings(recording *r, const archive *a, const char *member,
                           archive_setting *take);

/* The number in a key like "probe12"; -1 if the key is another. */
long archive_probe_number(const char *key);

/* Members PREFIX0, PREFIX1... as one run of bytes. */
typedef struct member_run {
    zip_t *zip;
    zip_file_t *file;
    char prefix[80], name[104];
    bool numbered;
    uint64_t next, last;
    uint64_t done, size; /* in bytes */
} member_run;

/* Takes the member `whole` if there is one, which may be NULL. Fails if there is nothing to read.
 */
bool members_open(recording *r, member_run *m, const archive *a, const char *whole,
                  const char *prefix, unsigned first);

/* Fills the buffer, short of the end or a failure, and returns how far. */
size_t members_read(recording *r, member_run *m, uint8_t *buffer, size_t size);
void members_close(member_run *m);

/* archive_repair.c: a temporary copy of an archive that has lost its end, with a directory of the
 * members that are left. NULL if there are none. */
FILE *archive_repair(int descriptor, uint64_t size);

#endif
