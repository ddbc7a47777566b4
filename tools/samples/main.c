/* make-samples DIR: writes DIR/CHIP/demo.trace and its goldens. The goldens are the artwork itself,
 * not the emulator's output, so comparing with them tests the models. */
#include "sample.h"

#include "base/text.h"
#include "image/picture_file.h"
#include "os/folder.h"

#include <stdlib.h>

enum { PROGRESS_STEPS = 38, SCROLL_STEPS = 140 };

typedef struct sample {
    const driver *driver;
    FILE *trace;
    const char *goldens;
    lcdemu_error *error;
} sample;

static bool frame(const sample *s, const canvas *shown, const char *name)
{
    lcdemu_picture picture = canvas_picture(shown);
    fprintf(s->trace, "frame %s\n", name);
    return picture_store_in(NULL, s->goldens, name, &picture, 1, s->error);
}

static bool scroll(const sample *s, const canvas *art, area band)
{
    for (int step = 0; step <= SCROLL_STEPS; step++) {
        fputs("wait 20ms\nwait frame\n", s->trace);
        s->driver->scroll(s->trace, band, step % band.height);
    }
    canvas shown;
    if (!canvas_init(&shown, art->width, art->height, 0)) {
        return fail(s->error, "out of memory");
    }
    for (int y = 0; y < art->height; y++) {
        int row = y < band.y ? y : band.y + (y - band.y + SCROLL_STEPS) % band.height;
        canvas_paste(&shown, 0, y, &(lcdemu_picture){(unsigned)art->width, 1, art_at(art, 0, row)},
                     1);
    }
    bool good = frame(s, &shown, "end");
    canvas_free(&shown);
    return good;
}

static bool progress(const sample *s, canvas *art, area band)
{
    for (int step = 0; step < PROGRESS_STEPS; step++) {
        fputs("wait 80ms\nwait frame\n", s->trace);
        s->driver->put(s->trace, art,
                       art_draw_progress(art, s->driver, band, step, PROGRESS_STEPS));
    }
    return frame(s, art, "end");
}

static bool play(const sample *s, canvas *art)
{
    const driver *d = s->driver;
    area band = art_draw_card(art, d);
    art_draw_log(art, d, band);
    fprintf(s->trace, "# A test card on the %s. Made by tools/samples.\nversion 1\nchip %s\n%s",
            d->title, d->chip, d->init);
    d->put(s->trace, art, (area){0, 0, art->width, art->height});
    fprintf(s->trace, "%swait 600ms\n", d->switch_on);
    return frame(s, art, "card") && (d->scroll ? scroll(s, art, band) : progress(s, art, band));
}

static bool make(const char *root, const driver *d, lcdemu_error *error)
{
    char *goldens = path_join(root, d->chip, "/golden");
    char *path = path_join(root, d->chip, "/demo.trace");
    canvas art = {0};
    output_file file;
    bool good = (goldens && path && canvas_init(&art, d->width, d->height, 0)) ||
                fail(error, "out of memory");
    good = good && folder_make(goldens, error) && output_create(&file, path, error);
    if (good && play(&(sample){d, file.stream, goldens, error}, &art)) {
        good = output_commit(&file, error);
    } else if (good) {
        output_discard(&file);
        good = false;
    }
    canvas_free(&art);
    free(goldens);
    free(path);
    return good;
}

int main(int argc, char **argv)
{
    lcdemu_error error = {"usage: make-samples DIR"};
    bool good = argc == 2;
    const driver *lists[] = {dcs_drivers, indexed_drivers, paged_drivers, st75256_drivers};
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        for (const driver *d = lists[i]; good && d->chip; d++) {
            good = make(argv[1], d, &error);
        }
    }
    if (!good) {
        fprintf(stderr, "%s\n", error.message);
    }
    return good ? EXIT_SUCCESS : EXIT_FAILURE;
}
