#include "os/spool.h"

#include "base/text.h"
#include "os/output_file.h"

#include <errno.h>
#include <string.h>

static bool fail_to_spool(lcdemu_error *error)
{
    return fail(error, "cannot use a temporary file: %s", strerror(errno));
}

FILE *spool_open(lcdemu_error *error)
{
    FILE *spool = file_temporary();
    if (!spool) {
        fail_to_spool(error);
    }
    return spool;
}

void spool_close(FILE *spool)
{
    if (spool) {
        fclose(spool);
    }
}

bool spool_is_good(FILE *spool, lcdemu_error *error)
{
    errno = EIO; /* for a write that failed some time ago */
    return (fflush(spool) == 0 && !ferror(spool)) || fail_to_spool(error);
}

bool spool_copy(FILE *spool, uint64_t start, uint64_t end, FILE *stream, lcdemu_error *error)
{
    errno = EIO;
    if (ferror(spool) || !file_seek(spool, start)) {
        return fail_to_spool(error);
    }
    char buffer[BUFSIZ];
    while (start < end) {
        size_t size =
            fread(buffer, 1, end - start < BUFSIZ ? (size_t)(end - start) : BUFSIZ, spool);
        if (!size) {
            return fail_to_spool(error);
        }
        fwrite(buffer, 1, size, stream);
        start += size;
    }
    return true;
}

bool spool_save(FILE *spool, uint64_t start, uint64_t end, const char *path, bool durable,
                lcdemu_error *error)
{
    output_file file;
    bool good =
        output_create(&file, path, error) && spool_copy(spool, start, end, file.stream, error);
    file.durable = durable;
    good = good && output_commit(&file, error);
    output_discard(&file);
    return good;
}
