#include "cli/frame_folder.h"

#include "base/text.h"
#include "image/picture_file.h"
#include "os/folder.h"
#include "os/spool.h"

#include <stdlib.h>
#include <string.h>

/* In the spool, the path and the PNG follow each of these. */
typedef struct record {
    size_t path_size, png_size;
} record;

bool frame_folder_open(frame_folder *f, lcdemu_error *error)
{
    return !f->path || (f->files->contested ? (f->waiting = spool_open(error)) != NULL
                                            : folder_make(f->path, error));
}

static bool hold(frame_folder *f, const char *path, const lcdemu_picture *picture,
                 lcdemu_error *error)
{
    record r = {strlen(path) + 1, 0};
    uint8_t *png = picture_encode(picture, f->scale, &r.png_size);
    if (!png) {
        return fail(error, "out of memory");
    }
    fwrite(&r, sizeof r, 1, f->waiting);
    fwrite(path, 1, r.path_size, f->waiting);
    fwrite(png, 1, r.png_size, f->waiting);
    free(png);
    return spool_is_good(f->waiting, error);
}

bool frame_folder_add(frame_folder *f, const char *name, const lcdemu_picture *picture,
                      lcdemu_error *error)
{
    if (!f->waiting) {
        return picture_store_in(f->files, f->path, name, picture, f->scale, error);
    }
    char *path = path_join(f->path, name, PNG_SUFFIX);
    f->refused = !(path ? ledger_permits(f->files, path, error) && hold(f, path, picture, error)
                        : fail(error, "out of memory"));
    free(path);
    return !f->refused;
}

static bool release(FILE *spool, const record *r, lcdemu_error *error)
{
    char *path = malloc(r->path_size);
    bool good = (path && fread(path, r->path_size, 1, spool)) || fail(error, "out of memory");
    uint64_t start = file_tell(spool);
    good = good && spool_save(spool, start, start + r->png_size, path, false, error);
    free(path);
    return good;
}

bool frame_folder_close(frame_folder *f, lcdemu_error *error)
{
    bool good = true;
    if (f->waiting && !f->refused) {
        good = folder_make(f->path, error) && file_seek(f->waiting, 0);
        for (record r; good && fread(&r, sizeof r, 1, f->waiting);) {
            good = release(f->waiting, &r, error);
        }
    }
    spool_close(f->waiting);
    f->waiting = NULL;
    return good;
}
