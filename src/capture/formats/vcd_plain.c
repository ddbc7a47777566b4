/* Nearly all of a large file is "#1234" and "1!". This reads them straight from the buffer, and
 * leaves any word that is otherwise, or wrong, to vcd.c. */
#include "capture/formats/eight_bytes.h"
#include "capture/formats/vcd.h"

enum { LONGEST_IDENTIFIER = 7, MARGIN = 32 }; /* no word here is as long as the margin */

/* Adds up to eight digits to `number`, all at once, and returns how many. */
static inline unsigned take_digits(const unsigned char *text, uint64_t *number)
{
    static const uint32_t scales[] = {1,      10,      100,      1000,     10000,
                                      100000, 1000000, 10000000, 100000000};
    uint64_t digits = load_eight(text) ^ EACH_BYTE('0');
    uint64_t others = ((digits + EACH_BYTE(0x80 - 10)) | digits) & EACH_BYTE(0x80);
    unsigned count = others ? lowest_bit(others) / 8 : 8;
    digits = count ? digits << (64 - 8 * count) : 0;
    digits = (digits * 10 + (digits >> 8)) & UINT64_C(0x00ff00ff00ff00ff);
    digits = (digits * 100 + (digits >> 16)) & UINT64_C(0x0000ffff0000ffff);
    *number = *number * scales[count] + ((digits * 10000 + (digits >> 32)) & UINT32_MAX);
    return count;
}

/* The first eight digits of a long time seldom change, so their value is kept. */
typedef struct leading_digits {
    uint64_t text, value;
} leading_digits;

static inline const unsigned char *take_ticks(const unsigned char *text, leading_digits *known,
                                              uint64_t *ticks)
{
    *ticks = known->value;
    if (load_eight(text) != known->text) {
        *ticks = 0;
        unsigned count = take_digits(text, ticks);
        if (count < 8) {
            return text + count;
        }
        *known = (leading_digits){load_eight(text), *ticks};
    }
    return text[8] < '0' ? text + 8 : text + 8 + take_digits(text + 8, ticks);
}

static inline const unsigned char *take_key(const unsigned char *text, uint64_t *key)
{
    const unsigned char *end = text + LONGEST_IDENTIFIER;
    for (*key = *text++; *text > ' ' && text < end; text++) {
        *key = *key * 257 + *text;
    }
    return text;
}

/* What follows one space or line end; NULL if the word goes on, or ends otherwise. */
static inline const unsigned char *skip_end(const unsigned char *end, uint64_t *lines)
{
    if (LIKELY(*end == '\n' || *end == ' ')) {
        *lines += *end == '\n';
        return end + 1;
    }
    bool is_crlf = end[0] == '\r' && end[1] == '\n';
    *lines += is_crlf;
    return is_crlf ? end + 2 : NULL;
}

sample *vcd_read_plain(vcd *v, sample *out, const sample *end)
{
    text_input *t = &v->text;
    const unsigned char *start = (const unsigned char *)t->buffer;
    const unsigned char *at = start + t->at;
    if (t->end - t->at <= MARGIN || v->tick_fs % 1000) {
        return out;
    }
    at += t->after_cr && *at == '\n';
    const unsigned char *limit = start + t->end - MARGIN;
    const lcdemu_time tick = v->tick_fs / 1000;
    const uint64_t most_ticks = LCDEMU_TIME_MAX / tick;
    uint64_t lines = t->lines_ended;
    uint64_t now_ticks = v->ticks;
    leading_digits known = {EACH_BYTE('0'), 0};
    sample now = v->now;
    sample given = v->given;
    for (const unsigned char *next; at < limit && out < end; at = next) {
        uint64_t number = 0;
        uint64_t line = lines + 1;
        if (*at == '#') {
            const unsigned char *digits_end = take_ticks(at + 1, &known, &number);
            if (number <= now_ticks || number > most_ticks ||
                !(next = skip_end(digits_end, &lines))) {
                break;
            }
            *out = now;
            out += ((now.levels ^ given.levels) | (now.unknown ^ given.unknown)) != 0;
            given = now;
            now_ticks = number;
            now.time = number * tick;
            now.place = line;
            continue;
        }
        const unsigned char *key_end = take_key(at + 1, &number);
        const vcd_signal *signal = vcd_slot_for(v, number);
        if ((*at | 1) != '1' || at[1] <= ' ' || !signal->key ||
            !(next = skip_end(key_end, &lines))) {
            break;
        }
        now.levels = (now.levels & ~signal->pins) | (signal->lowest & (0 - (uint64_t)(*at & 1)));
        now.unknown &= ~signal->pins;
    }
    t->after_cr &= at == start + t->at;
    t->at = (size_t)(at - start);
    t->lines_ended = lines;
    v->ticks = now_ticks;
    v->now = now;
    v->given = given;
    return out;
}
