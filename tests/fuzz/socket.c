/* The socket protocol: two clients, one after the other, on one live display. */
#include "fuzz.h"
#include "serve/session.h"

/* A client may ask for hours of work, and is then sent away, as at shutdown. */
enum { MOST_STEPS = 200, PIECE = 61 };

static void converse(live *l, const uint8_t *data, size_t size)
{
    static session s;
    lcdemu_error error;
    if (!session_begin(&s, l, &error)) {
        return;
    }
    for (int steps = 0; s.state != SESSION_OVER && steps < MOST_STEPS; steps++) {
        if (s.state == SESSION_HUNGRY) {
            size_t piece = size < PIECE ? size : PIECE;
            session_feed(&s, data, piece);
            data += piece;
            size -= piece;
        } else if (session_can_step(&s)) {
            session_step(&s);
        } else {
            replies_drop(&s.replies, (s.replies.size + 1) / 2);
        }
        steps += live_display(l) && lcdemu_get_info(live_display(l))->transfers > 20000
                     ? MOST_STEPS / 2
                     : 0;
    }
    if (s.state != SESSION_OVER) {
        session_give_up(&s, "enough");
    }
    session_end(&s);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    live l;
    lcdemu_error error;
    lcdemu_setup setup = {.chip = size % 2 ? "st7775r" : NULL};
    if (live_open(&l, &setup, &(live_hooks){0}, &error)) {
        converse(&l, data, size - size / 4);
        converse(&l, data, size);
    }
    live_close(&l);
    return 0;
}
