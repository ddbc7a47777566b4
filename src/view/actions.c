#include "view/actions.h"

#include "view/screenshot.h"

enum { PAGE_LINES = 12 };

static search_way way_of(action a)
{
    bool back = a == ACTION_STEP_BACK || a == ACTION_FRAME_BACK || a == ACTION_MARK_BACK;
    return back ? BACKWARDS : FORWARDS;
}

/* A picture that was settled stays so, lest it jump to an older scan. */
static void keep_settled(window *w)
{
    w->settled_for_now |= desk_display(w) && !w->always_settled && desk_view(w) == LCDEMU_SETTLED;
}

static void toggle_pause(window *w)
{
    debugger *d = w->debugger;
    bool pausing = debugger_is_moving(d);
    keep_settled(w);
    w->settled_for_now &= pausing;
    debugger_set_paused(d, pausing);
}

static void go_to_end(window *w, bool start_instead)
{
    debugger *d = w->debugger;
    w->settled_for_now = false;
    d->paused = d->live ? start_instead : d->paused;
    debugger_wish(d, start_instead ? WISH_START : WISH_END, 0);
    w->request = start_instead ? REQUEST_RESTART : w->request;
}

static void pick(window *w, intent what)
{
    debugger *d = w->debugger;
    if (what.action == ACTION_GO_TO_ROW) {
        debugger_go_to_row(d, what.value);
    } else if (what.action == ACTION_GO_TO_DIAGNOSTIC) {
        const lcdemu_diagnostic *found =
            lcdemu_get_diagnostic(desk_original(w), (size_t)what.value);
        if (found) {
            debugger_go_to_diagnostic(d, found);
        }
    } else if (!debugger_step_mark(d, way_of(what.action))) {
        desk_notify(w, "there is no further named frame or diagnostic that way");
        return;
    }
    w->settled_for_now = true;
}

static void move(window *w, intent what)
{
    debugger *d = w->debugger;
    action a = what.action;
    bool onwards = a == ACTION_PAUSE || a == ACTION_STEP || a == ACTION_FRAME;
    if (onwards && debugger_has_ended(d)) {
        desk_notify(w, "the replay is over; Left steps back, and R restarts it");
    } else if (a == ACTION_PAUSE) {
        toggle_pause(w);
    } else if (a == ACTION_STEP || a == ACTION_STEP_BACK) {
        keep_settled(w);
        debugger_step(d, way_of(a));
    } else if (a == ACTION_FRAME || a == ACTION_FRAME_BACK) {
        w->settled_for_now = false;
        debugger_step_frame(d, way_of(a));
    } else if (a == ACTION_END || a == ACTION_RESTART) {
        go_to_end(w, a == ACTION_RESTART);
    } else if (desk_display(w)) {
        pick(w, what);
    }
    register_pane_forget_changes(&w->registers);
}

void act_scroll(window *w, int lines)
{
    point at = w->screen.pointer;
    if (w->help) {
        w->key_list.offset += lines * w->screen.cell.height;
    } else if (area_holds(w->diagnostics.box, at)) {
        w->diagnostics.offset += lines * w->screen.cell.height;
    } else if (w->registers.scroller.box.width && !area_holds(w->list_box, at)) {
        w->registers.scroller.offset += lines * w->screen.cell.height;
    } else {
        list_scroll(&w->list, lines);
    }
}

/* One thing at a time, the latest first. */
static void escape(window *w)
{
    if (w->help) {
        w->help = false;
    } else if (w->typing || w->list.filter[0]) {
        w->typing = false;
        w->list.filter[0] = '\0';
        w->followed = 0;
    } else {
        w->closed = !w->has_pixel;
        w->has_pixel = false;
    }
}

static void save_screenshot(window *w)
{
    const lcdemu_picture *picture = desk_picture(w);
    screenshot_name name;
    if (!picture) {
        desk_notify(w, "there is no picture to save yet");
    } else if (screenshot_save(picture, w->options.files, &name, &w->notice)) {
        snprintf(w->notice.message, sizeof w->notice.message, "saved %s", name.text);
    }
}

static bool *switch_for(window *w, action a)
{
    bool *const switches[ACTION_HELP + 1] = {[ACTION_RAM] = &w->ram,
                                             [ACTION_GRID] = &w->grid,
                                             [ACTION_PANE] = &w->pane_hidden,
                                             [ACTION_TAB] = &w->shows_registers,
                                             [ACTION_HELP] = &w->help};
    return a <= ACTION_HELP ? switches[a] : NULL;
}

static void choose(window *w, intent what)
{
    switch (what.action) {
    case ACTION_FASTER:
    case ACTION_SLOWER:
        debugger_change_speed(w->debugger, what.action == ACTION_FASTER ? 1 : -1);
        break;
    case ACTION_REAL_TIME:
        w->debugger->speed = 0;
        break;
    case ACTION_LOOK:
        w->options.look = w->options.look == LCDEMU_REAL ? LCDEMU_IDEAL : LCDEMU_REAL;
        break;
    case ACTION_TEARING:
        w->always_settled = !w->always_settled && !w->settled_for_now;
        w->settled_for_now = false;
        break;
    case ACTION_FIT:
        w->camera.wanted_zoom = 0;
        break;
    case ACTION_FILTER:
        w->pane_hidden = w->shows_registers = false;
        w->typing = true;
        break;
    case ACTION_FOLD:
        list_toggle_fold(&w->list, what.value);
        break;
    case ACTION_SCROLL_UP:
    case ACTION_SCROLL_DOWN:
        act_scroll(w, what.action == ACTION_SCROLL_UP ? -PAGE_LINES : PAGE_LINES);
        break;
    case ACTION_ESCAPE:
        escape(w);
        break;
    case ACTION_SCREENSHOT:
        save_screenshot(w);
        break;
    case ACTION_SAMPLES:
        w->request = REQUEST_SAMPLES;
        break;
    default:
        w->closed |= what.action == ACTION_QUIT;
    }
}

void act(window *w, intent what)
{
    bool *flag = switch_for(w, what.action);
    if (what.action == ACTION_NONE) {
        return;
    }
    w->notice.message[0] = '\0';
    w->has_pixel &= what.action != ACTION_RAM; /* the RAM's picture has other pixels */
    if (flag) {
        *flag = !*flag;
    } else if (what.action <= ACTION_GO_TO_DIAGNOSTIC) {
        move(w, what);
    } else {
        choose(w, what);
    }
}
