#include "view/keys.h"

#include "base/text.h"
#include "view/theme.h"

enum { LABEL_COLUMNS = 11, LIST_COLUMNS = 44, LEAST_LIST_COLUMNS = 34, GAP_COLUMNS = 3 };

typedef struct key {
    const char *label, *help;
    const char *typed; /* any of these characters, on whatever keyboard layout */
    uint32_t code;     /* or this key, which types none */
    action action;
} key;

/* A row with no help is a heading, and one with no action tells of the mouse. */
static const key keys[] = {
    {"MOVE", NULL, "", 0, ACTION_NONE},
    {"Space", "pause or play", " ", 0, ACTION_PAUSE},
    {"C  Right", "step one command", "cC", KEY_RIGHT, ACTION_STEP},
    {"Left", "one command back", "", KEY_LEFT, ACTION_STEP_BACK},
    {"F", "step one frame", "fF", 0, ACTION_FRAME},
    {"B", "one frame back", "bB", 0, ACTION_FRAME_BACK},
    {"N  ]", "next named frame or diagnostic", "nN]", 0, ACTION_MARK},
    {"V  [", "the one before", "vV[", 0, ACTION_MARK_BACK},
    {"+  Up", "twice as fast", "+=", KEY_UP, ACTION_FASTER},
    {"-  Down", "half as fast", "-", KEY_DOWN, ACTION_SLOWER},
    {"1", "real time", "1", 0, ACTION_REAL_TIME},
    {"E  End", "skip to the end", "eE", KEY_END, ACTION_END},
    {"R  Home", "restart", "rR", KEY_HOME, ACTION_RESTART},
    {"MOUSE", NULL, "", 0, ACTION_NONE},
    {"Click", "a pixel: what wrote it", "", 0, ACTION_NONE},
    {"Wheel", "zoom the glass, or scroll", "", 0, ACTION_NONE},
    {"Drag", "the glass, or the timeline", "", 0, ACTION_NONE},
    {"Drop", "a file to open it", "", 0, ACTION_NONE},
    {"LOOK", NULL, "", 0, ACTION_NONE},
    {"M", "the glass or the raw RAM", "mM", 0, ACTION_RAM},
    {"L", "the ideal or the real look", "lL", 0, ACTION_LOOK},
    {"T", "as scanned, or settled", "tT", 0, ACTION_TEARING},
    {"G", "pixel grid", "gG", 0, ACTION_GRID},
    {"Z", "zoom to fit", "zZ", 0, ACTION_FIT},
    {"P", "side pane", "pP", 0, ACTION_PANE},
    {"Tab", "commands or registers, if narrow", "", KEY_TAB, ACTION_TAB},
    {"/", "filter the commands by name", "/", 0, ACTION_FILTER},
    {"Page Up", "scroll the pane up", "", KEY_PAGE_UP, ACTION_SCROLL_UP},
    {"Page Down", "scroll the pane down", "", KEY_PAGE_DOWN, ACTION_SCROLL_DOWN},
    {"OTHER", NULL, "", 0, ACTION_NONE},
    {"S", "save a screenshot", "sS", 0, ACTION_SCREENSHOT},
    {"O", "open a sample", "oO", 0, ACTION_SAMPLES},
    {"?  F1", "this list", "?hH", KEY_F1, ACTION_HELP},
    {"Esc", "close what is open, or else quit", "", KEY_ESCAPE, ACTION_ESCAPE},
    {"Q", "quit", "qQ", 0, ACTION_QUIT},
};

enum { SECOND_COLUMN = 18 }; /* the row of LOOK */

action action_of_key(uint32_t code)
{
    for (const key *k = keys; k < keys + COUNT_OF(keys); k++) {
        if (k->code == code) {
            return k->action;
        }
    }
    return ACTION_NONE;
}

action action_of_character(char typed)
{
    for (const key *k = keys; typed && k < keys + COUNT_OF(keys); k++) {
        if (strchr(k->typed, typed)) {
            return k->action;
        }
    }
    return ACTION_NONE;
}

static void write_keys(flow *f, const key *first, const key *end)
{
    for (const key *k = first; k < end; k++) {
        flow_break(f, k->help || k == first ? 0 : 2);
        flow_text(f, k->label, k->help ? THEME_ACCENT : THEME_FAINT);
        f->column = f->indent = LABEL_COLUMNS;
        flow_text(f, k->help ? k->help : "", THEME_TEXT);
        flow_break(f, 0);
    }
}

/* In two columns if there is room. */
static void write_list(flow *f, void *context)
{
    const char *note = *(const char **)context;
    int cell = f->screen->cell.width;
    int width = (f->box.width - GAP_COLUMNS * cell) / 2;
    bool two = width >= LEAST_LIST_COLUMNS * cell;
    const key *end = keys + COUNT_OF(keys);
    flow_text(f, "KEYS", THEME_TEXT);
    flow_break(f, 2);
    flow left = *f;
    flow right = *f;
    left.box.width = right.box.width = two ? width : f->box.width;
    right.box.x += f->box.width - width;
    write_keys(&left, keys, two ? keys + SECOND_COLUMN : end);
    write_keys(&right, two ? keys + SECOND_COLUMN : end, end);
    f->top = MOST(left.top, right.top);
    if (note) {
        flow_break(f, 2);
        flow_text(f, note, THEME_WARNING);
        flow_break(f, 0);
    }
}

void keys_draw_list(screen *s, scroller *list, const char *note)
{
    area all = {0, 0, s->size.width, s->size.height};
    area room = area_inset(all, 0, s->cell.height / 2);
    int width = LEAST((2 * LIST_COLUMNS + 2 * GAP_COLUMNS) * s->cell.width, room.width);
    int height = text_height(s, width, write_list, (void *)&note);
    list->box = area_centred(room, (extent){width, height});
    area card = area_inset(list->box, -s->cell.width, -s->cell.height);
    screen_fill(s, all, SEE_THROUGH(THEME_BEZEL, 35));
    screen_offer(s, all, (intent){ACTION_HELP, 0});
    screen_fill(s, card, THEME_BAR);
    screen_outline(s, card, s->scale, THEME_RULE);
    draw_scrolled(s, list, height, write_list, (void *)&note);
}
