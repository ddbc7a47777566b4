#include "os/spool.h"

#include "base/text.h"

#include <errno.h>
#include <string.h>

static bool fail_to_spool(lcdemu_error *error)
{
    return fail(error, "cannot use a temporary file: %s", strerror(errno));
}

FILE *spool_open(lcdemu_error *error)
{
    FILE *spool = tmpfile();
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

bool spool_copy(FILE *spool, off_t start, off_t end, FILE *stream, lcdemu_error *error)
{
    if (!spool_is_good(spool, error)) {
        return false;
    }
    if (fseeko(spool, start, SEEK_SET) != 0) {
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
        start += (off_t)size;
    }
    return true;
}
