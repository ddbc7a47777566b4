#include "view/samples.h"

#include "base/text.h"
#include "os/file.h"
#include "os/folder.h"
#include "os/module.h"
#include "playback/playback.h"
#include "view/stage.h"
#include "view/theme.h"

enum { MOST_SAMPLES = 256, LIST_COLUMNS = 50, WHEEL_LINES = 3 };

typedef struct sample {
    char *path;
    char name[64];
    bool is_fault;
} sample;

typedef struct page {
    screen *screen;
    sample samples[MOST_SAMPLES];
    int count, chosen, top, height;
    int previewed; /* -1 if none is */
    playback preview;
    char *result;
    bool done, quit;
} page;

/* ---- Finding them ---- */

static void add_sample(page *p, char *path, const char *name, bool is_fault)
{
    if (!path || p->count == MOST_SAMPLES || !file_may_read(path)) {
        free(path);
        return;
    }
    sample *s = &p->samples[p->count++];
    *s = (sample){path, "", is_fault};
    snprintf(s->name, sizeof s->name, "%.*s", (int)strcspn(name, "."), name);
}

static void add_folder(page *p, const char *folder)
{
    const lcdemu_entry *chip = NULL;
    for (size_t i = 0; (chip = lcdemu_list(LCDEMU_CHIPS, NULL, i)); i++) {
        add_sample(p, path_join(folder, chip->name, "/demo.trace"), chip->name, false);
    }
    char *faults = path_join(folder, "faults", "");
    listing found = {0};
    bool listed = faults && folder_list(faults, ".trace", &found, NULL);
    for (size_t i = 0; listed && i < found.count; i++) {
        add_sample(p, text_copy(found.paths[i]), path_name(found.paths[i]), true);
    }
    listing_free(&found);
    free(faults);
}

/* Where they are installed, or else in the source that a build folder was made from. */
static void find_samples(page *p)
{
    static const char *const folders[] = {SAMPLES_INSTALLED, SAMPLES_IN_SOURCE};
    module_path path;
    for (size_t i = 0; i < COUNT_OF(folders) && !p->count; i++) {
        if (module_beside_program(folders[i], &path)) {
            add_folder(p, path.text);
        }
    }
}

/* ---- Drawing ---- */

static lcdemu_display *preview_of(page *p)
{
    if (p->count && p->previewed != p->chosen) {
        const char *path = p->samples[p->chosen].path;
        playback_options options = {.files = {&path, 1}, .lists_diagnostics = true};
        lcdemu_error ignored;
        playback_close(&p->preview);
        if (playback_open(&p->preview, &options, NULL, &ignored)) {
            playback_run(&p->preview, LCDEMU_FOREVER, &ignored);
        }
        p->previewed = p->chosen;
    }
    return playback_display(&p->preview);
}

static const char *summary_of(const char *chip)
{
    const lcdemu_entry *entry = NULL;
    for (size_t i = 0; (entry = lcdemu_list(LCDEMU_CHIPS, NULL, i)); i++) {
        if (text_same(entry->name, chip)) {
            return entry->summary;
        }
    }
    return "";
}

static void draw_preview(page *p, area a)
{
    screen *s = p->screen;
    lcdemu_display *display = preview_of(p);
    if (!display || a.width < 8 * s->cell.width) {
        return;
    }
    const char *about = p->samples[p->chosen].is_fault
                            ? "A driver with a fault. Open it, and click the diagnostic."
                            : summary_of(lcdemu_get_info(display)->chip);
    area words = area_inset(area_cut_bottom(&a, 3 * s->cell.height), 2 * s->cell.width, 0);
    const lcdemu_picture *picture = lcdemu_take_picture(display, LCDEMU_SETTLED);
    camera c = {0};
    camera_aim(&c, a, 2 * s->cell.width, (extent){(int)picture->width, (int)picture->height});
    stage_draw_picture(s, &c, picture);
    screen_offer(s, c.glass, (intent){ACTION_SAMPLES, (uint64_t)p->chosen});
    words = area_centred(words, (extent){(int)strlen(about) * s->cell.width, words.height});
    flow_text(&(flow){.screen = s, .box = words}, about, THEME_QUIET);
}

static void draw_list(page *p, area a)
{
    screen *s = p->screen;
    int line = s->cell.height * 5 / 4;
    screen_fill(s, a, THEME_PANE);
    p->height = MOST(a.height / line, 1);
    p->top = clamped(p->top, 0, p->count - p->height);
    area rest = a;
    for (int i = p->top; i < LEAST(p->count, p->top + p->height); i++) {
        area bar = area_cut_top(&rest, line);
        screen_offer(s, bar, (intent){ACTION_SAMPLES, (uint64_t)i});
        if (i == p->chosen) {
            screen_fill(s, bar, THEME_BEHIND_CURRENT);
        }
        bar = area_inset(bar, 2 * s->cell.width, 0);
        bool is_fault = p->samples[i].is_fault;
        screen_text(s, &bar, is_fault ? "fault  " : "demo   ",
                    is_fault ? THEME_WARNING : THEME_ACCENT);
        screen_text(s, &bar, p->samples[i].name, THEME_TEXT);
    }
    draw_scroll_bar(s, a, (double)p->top / MOST(p->count, 1),
                    (double)(p->top + p->height) / MOST(p->count, 1));
}

static void draw(page *p)
{
    screen *s = p->screen;
    screen_begin(s, THEME_STAGE);
    area all = s->clip;
    area heading = area_cut_top(&all, heading_height(s));
    area list = area_cut_left(&all, LIST_COLUMNS * s->cell.width);
    draw_preview(p, all);
    draw_list(p, list);
    area bar = draw_heading(s, &heading);
    screen_text(s, &bar, p->count ? "Open a sample" : "The samples are not installed", THEME_TEXT);
    screen_text(s, &bar, "   or drop a trace or a capture on this window", THEME_QUIET);
    screen_show(s);
}

/* ---- Choosing ---- */

static void finish(page *p, const char *path)
{
    p->result = path ? text_copy(path) : NULL;
    p->done = true;
}

static void take_key(page *p, uint32_t key)
{
    int by = (key == KEY_DOWN) - (key == KEY_UP) +
             p->height * ((key == KEY_PAGE_DOWN) - (key == KEY_PAGE_UP));
    p->chosen = clamped(p->chosen + by, 0, p->count - 1);
    p->top = clamped(p->top, p->chosen - p->height + 1, p->chosen);
    if (key == KEY_ESCAPE || (key == KEY_ENTER && p->count)) {
        finish(p, key == KEY_ENTER ? p->samples[p->chosen].path : NULL);
    }
}

static void take(page *p, const gesture *g)
{
    intent pointed = screen_intent_at(p->screen, g->at);
    bool on_sample = pointed.action && (g->kind == GESTURE_MOVE || g->kind == GESTURE_PRESS);
    p->chosen = on_sample ? (int)pointed.value : p->chosen;
    p->top -= WHEEL_LINES * g->notches;
    p->quit = g->kind == GESTURE_QUIT || g->kind == GESTURE_LOST ||
              (g->kind == GESTURE_TYPED && text_same(g->text, "q"));
    if (g->kind == GESTURE_KEY_DOWN) {
        take_key(p, g->key);
    } else if (g->kind == GESTURE_PRESS && on_sample) {
        finish(p, p->samples[p->chosen].path);
    } else if (g->kind == GESTURE_DROP || p->quit) {
        finish(p, p->quit ? NULL : g->text);
    }
}

char *samples_choose(screen *s, bool *quit)
{
    page p = {.screen = s, .previewed = -1};
    find_samples(&p);
    while (!p.done) {
        draw(&p);
        for (gesture g = s->backend->wait(-1); g.kind; g = s->backend->wait(0)) {
            take(&p, &g);
            if (p.done) {
                break;
            }
        }
    }
    playback_close(&p.preview);
    for (int i = 0; i < p.count; i++) {
        free(p.samples[i].path);
    }
    *quit = p.quit;
    return p.result;
}
