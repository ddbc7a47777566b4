#include "view/sdl/gestures.h"

/* 0 for a key that has no use here. */
static uint32_t key_of(SDL_Keycode code)
{
    static const struct {
        SDL_Keycode code;
        uint32_t key;
    } named[] = {{SDLK_LEFT, KEY_LEFT},      {SDLK_RIGHT, KEY_RIGHT},
                 {SDLK_UP, KEY_UP},          {SDLK_DOWN, KEY_DOWN},
                 {SDLK_HOME, KEY_HOME},      {SDLK_END, KEY_END},
                 {SDLK_PAGEUP, KEY_PAGE_UP}, {SDLK_PAGEDOWN, KEY_PAGE_DOWN},
                 {SDLK_KP_ENTER, KEY_ENTER}, {SDLK_F1, KEY_F1}};
    for (size_t i = 0; i < SDL_arraysize(named); i++) {
        if (named[i].code == code) {
            return named[i].key;
        }
    }
    return code & SDLK_SCANCODE_MASK ? 0 : (uint32_t)code;
}

static gesture of_key(const SDL_KeyboardEvent *event)
{
    uint32_t key = key_of(event->keysym.sym);
    gesture_kind kind = event->type == SDL_KEYDOWN ? GESTURE_KEY_DOWN : GESTURE_KEY_UP;
    return (gesture){.kind = key ? kind : GESTURE_NONE,
                     .key = key,
                     .with_control = (event->keysym.mod & KMOD_CTRL) != 0};
}

static gesture_kind of_window(const SDL_WindowEvent *event)
{
    if (event->event == SDL_WINDOWEVENT_FOCUS_LOST) {
        return GESTURE_UNFOCUSED;
    }
    return event->event == SDL_WINDOWEVENT_LEAVE ? GESTURE_LEAVE : GESTURE_EXPOSED;
}

static point scaled(int x, int y, double density)
{
    return (point){(int)(x * density), (int)(y * density)};
}

static gesture of_button(const SDL_MouseButtonEvent *event, double density)
{
    unsigned other = event->button == SDL_BUTTON_RIGHT ? BUTTON_RIGHT : BUTTON_MIDDLE;
    return (gesture){.kind = event->type == SDL_MOUSEBUTTONDOWN ? GESTURE_PRESS : GESTURE_RELEASE,
                     .at = scaled(event->x, event->y, density),
                     .button = event->button == SDL_BUTTON_LEFT ? BUTTON_LEFT : other,
                     .with_control = (SDL_GetModState() & KMOD_CTRL) != 0};
}

gesture gesture_of(const SDL_Event *event, double density)
{
    switch (event->type) {
    case SDL_QUIT:
        return (gesture){.kind = GESTURE_QUIT};
    case SDL_WINDOWEVENT:
        return (gesture){.kind = of_window(&event->window)};
    case SDL_KEYDOWN:
    case SDL_KEYUP:
        return of_key(&event->key);
    case SDL_TEXTINPUT:
        return (gesture){.kind = GESTURE_TYPED, .text = event->text.text};
    case SDL_MOUSEMOTION:
        return (gesture){.kind = GESTURE_MOVE,
                         .at = scaled(event->motion.x, event->motion.y, density)};
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP:
        return of_button(&event->button, density);
    case SDL_MOUSEWHEEL:
        return (gesture){.kind = GESTURE_WHEEL, .notches = event->wheel.y};
    case SDL_DROPFILE:
        return (gesture){.kind = GESTURE_DROP, .text = event->drop.file};
    default:
        return (gesture){.kind = GESTURE_NONE};
    }
}
