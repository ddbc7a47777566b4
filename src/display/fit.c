#include "display/fit.h"

#include "causes/sense.h"
#include "display/display.h"

#include <string.h>

/* Some drivers clear all the RAM, or write a few columns beside the glass. */
enum { FITS_NOT, FITS_WITH_SPARE, FITS_EXACTLY };

typedef struct ranking {
    panel_fit fit;
    unsigned grades[MOST_FITS];
} ranking;

static uint64_t count_written(const ram *r)
{
    uint64_t count = 0;
    for (unsigned y = r->reach.top; y <= r->reach.bottom; y++) {
        for (unsigned x = r->reach.left; x <= r->reach.right; x++) {
            count += !(ram_row(r, y)[x] & CELL_UNWRITTEN);
        }
    }
    return count;
}

/* The lines as they will be once the display is on, as a sketch may end before that. */
static bool shows_only_written(const chip *c, const panel *p, unsigned *rows_driven)
{
    scan_line lines[SCAN_MAX_LINES] = {{0}};
    *rows_driven = 0;
    for (unsigned n = 0, count = c->model->timing(c).lines; n < count; n++) {
        scan_line line = c->model->line(c, 0, n);
        if (line.output < c->model->rows && line.row < c->ram.height && line.style & LINE_DRIVEN) {
            lines[line.output] = line;
            ++*rows_driven;
        }
    }
    for (unsigned y = 0; y < p->height; y++) {
        const scan_line *line = &lines[p->rows[y]];
        for (unsigned x = p->first_column; x < p->first_column + p->width; x++) {
            unsigned column = line->style & LINE_MIRROR ? c->ram.width - 1 - x : x;
            if (!line->style || ram_row(&c->ram, line->row)[column] & CELL_UNWRITTEN) {
                return false;
            }
        }
    }
    return true;
}

static unsigned how_it_fits(const chip *c, const panel *p)
{
    unsigned rows_driven = 0;
    if (diagnostics_have(&c->diagnostics, DIAG_WINDOW_OVERRUN)) {
        return FITS_NOT;
    }
    if (!shows_only_written(c, p, &rows_driven)) {
        return FITS_NOT;
    }
    uint64_t spare = count_written(&c->ram) - (uint64_t)p->width * p->height;
    if (spare == 0) {
        return FITS_EXACTLY;
    }
    return rows_driven == p->height && p->width + 4 >= ram_columns(&c->ram) ? FITS_WITH_SPARE
                                                                            : FITS_NOT;
}

/* Panels of one size differ in colour order, inversion and mirroring, which the driver undoes. */
static unsigned likeness(const chip *c, const panel *p)
{
    unsigned points = USUAL_FIELDS;
    for (const usual_field *u = p->usual; u < p->usual + p->usual_count; u++) {
        if (u->field->high == u->field->low) {
            bool same = field_value(c->register_files[0], u->field) == u->value;
            points = same ? points + (u->value != u->field->reset) : points - 1;
        }
    }
    return points;
}

/* Of equals, the earlier stays first: the default panel, above all. */
static void rank(ranking *r, const char *name, const chip *c, const panel *p)
{
    unsigned fits = how_it_fits(c, p);
    unsigned grade = fits ? fits * 2 * USUAL_FIELDS + likeness(c, p) : 0;
    for (size_t at = 0; at < MOST_FITS; at++) {
        if (grade > r->grades[at]) {
            size_t rest = MOST_FITS - 1 - at;
            memmove(r->grades + at + 1, r->grades + at, rest * sizeof *r->grades);
            memmove(r->fit.names + at + 1, r->fit.names + at, rest * sizeof *r->fit.names);
            r->grades[at] = grade;
            r->fit.names[at] = name;
            r->fit.exact |= fits == FITS_EXACTLY;
            return;
        }
    }
}

static bool same_straps(const chip *c, const panel *p)
{
    bool same = true;
    for (size_t i = SET_OWN; same && i < SETTINGS_MAX; i++) {
        same = c->settings.value[i] == p->straps.value[i];
    }
    return same;
}

/* A chip with the panel's straps that has had the sketch; NULL if memory ran out. */
static const chip *rehearse(rehearsal *r, const model *m, const word_sketch *s, const panel *p)
{
    if (r->bus.chip && !same_straps(r->bus.chip, p)) {
        rehearsal_end(r);
    }
    if (!r->bus.chip && rehearsal_begin(r, m, s->bus, &p->straps)) {
        r->draws_all = true;
        rehearsal_play_words(r, s, DC_AS_SEEN);
    }
    return r->bus.chip;
}

panel_fit fit_panels(const model *m, const word_sketch *s, const chip *live)
{
    ranking best = {0};
    rehearsal r = {0};
    const built_in_panel *each = NULL;
    for (size_t i = 0; (each = catalog_panel_at(m, i)); i++) {
        panel p;
        bool is_module = strcmp(each->entry.name, "bare") != 0 &&
                         catalog_load_panel(&p, m, each->entry.name, NULL) && p.chips == 1;
        const chip *c =
            !is_module ? NULL : (live && same_straps(live, &p) ? live : rehearse(&r, m, s, &p));
        if (c) {
            rank(&best, each->entry.name, c, &p);
        }
    }
    if (r.bus.chip) {
        rehearsal_end(&r);
    }
    return best.fit;
}
