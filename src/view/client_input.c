#include "view/client_input.h"

#include "base/text.h"

/* 0 if a client cannot have it. */
static uint64_t bit_of(uint32_t key)
{
    static const uint32_t from_up[] = {KEY_UP,     KEY_DOWN,      KEY_LEFT, KEY_RIGHT, KEY_ENTER,
                                       KEY_ESCAPE, KEY_BACKSPACE, KEY_TAB,  ' '};
    key = key >= 'A' && key <= 'Z' ? key - 'A' + 'a' : key;
    for (size_t i = 0; i < COUNT_OF(from_up); i++) {
        if (key == from_up[i]) {
            return UINT64_C(1) << (INPUT_KEY_UP + i);
        }
    }
    if (key >= '0' && key <= '9') {
        return UINT64_C(1) << (INPUT_KEY_0 + key - '0');
    }
    return key >= 'a' && key <= 'z' ? UINT64_C(1) << (INPUT_KEY_A + key - 'a') : 0;
}

bool client_has_key(uint32_t key)
{
    return bit_of(key) != 0;
}

static unsigned button_of(const gesture *g)
{
    if (g->button == BUTTON_LEFT) {
        return INPUT_BUTTON_LEFT;
    }
    return g->button == BUTTON_RIGHT ? INPUT_BUTTON_RIGHT : INPUT_BUTTON_MIDDLE;
}

static bool point_at(client_input *c, const gesture *g, const camera *view)
{
    point pixel;
    bool on_glass = camera_pixel_at(view, g->at, &pixel);
    if (on_glass) {
        c->held.x = (unsigned)pixel.x;
        c->held.y = (unsigned)pixel.y;
    }
    return on_glass;
}

static void let_go(client_input *c, const gesture *g)
{
    if (g->kind == GESTURE_KEY_UP) {
        c->held.keys &= ~bit_of(g->key);
    } else if (g->kind == GESTURE_RELEASE) {
        c->held.buttons &= ~button_of(g);
    } else if (g->kind == GESTURE_UNFOCUSED) {
        c->held.keys = c->held.buttons = 0;
    }
}

bool client_input_take(client_input *c, const gesture *g, const camera *view, bool listens)
{
    let_go(c, g);
    if (!listens || g->with_control) {
        return false;
    }
    if (g->kind == GESTURE_MOVE) {
        point_at(c, g, view);
    } else if (g->kind == GESTURE_PRESS && point_at(c, g, view)) {
        c->held.buttons |= button_of(g);
        c->tapped.buttons |= button_of(g);
        c->tapped.x = c->held.x;
        c->tapped.y = c->held.y;
        return true;
    } else if (g->kind == GESTURE_KEY_DOWN) {
        c->held.keys |= bit_of(g->key);
        c->tapped.keys |= bit_of(g->key);
        return client_has_key(g->key);
    }
    return g->kind == GESTURE_TYPED && client_has_key((uint8_t)g->text[0]);
}

user_input client_input_read(client_input *c)
{
    user_input now = c->tapped.buttons ? c->tapped : c->held; /* a tap keeps its own place */
    now.keys = c->held.keys | c->tapped.keys;
    now.buttons = c->held.buttons | c->tapped.buttons;
    c->tapped = (user_input){0};
    return now;
}
