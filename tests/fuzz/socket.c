/* The socket protocol: two clients, one after the other, on one live display. The same bytes also
 * come over a serial line. */
#include "fuzz.h"
#include "serve/session.h"
#include "serve/sieve.h"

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

static void on_remark(void *context, const char *line)
{
    (void)context;
    if (strpbrk(line, "\033\r\n")) {
        abort();
    }
}

static void sift_all(sieve *s)
{
    uint8_t taken[PIECE];
    for (sieve_status status; (status = sieve_look(s)) != SIEVE_HUNGRY;) {
        if (status == SIEVE_TRAFFIC) {
            sieve_take(s, taken, sizeof taken);
        } else {
            sieve_leave_trace(s);
        }
    }
}

/* The port goes away now and then. Once it has, nothing may be left in the sieve. */
static void sift(const uint8_t *data, size_t size)
{
    static sieve s;
    memset(&s, 0, offsetof(sieve, bytes));
    s.remark = on_remark;
    for (size_t piece = 0; size; data += piece, size -= piece) {
        uint8_t *to = sieve_room(&s, &piece);
        piece = 1 + (size + data[0]) % (size < PIECE ? size : PIECE);
        memcpy(to, data, piece);
        sieve_add(&s, piece);
        s.ended = piece == size || piece == PIECE;
        sift_all(&s);
        if (s.ended && s.start != s.end) {
            abort();
        }
    }
    sieve_free(&s);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    live l;
    lcdemu_error error;
    lcdemu_setup setup = {.chip = size % 2 ? "st7775r" : NULL};
    if (live_open(&l, &setup, &(live_hooks){0}, &error)) {
        l.idle.span = size % 3 ? 0 : LCDEMU_MS;
        converse(&l, data, size - size / 4);
        converse(&l, data, size);
    }
    live_close(&l);
    sift(data, size);
    return 0;
}
