#include "properties/script.h"

#include "base/text.h"
#include "support/test.h"

enum { ROUNDS = 60, ROUNDS_A_LOOK = 10 };

/* SplitMix64. */
uint32_t script_random(script *s, uint32_t limit)
{
    uint64_t z = s->random += 0x9e3779b97f4a7c15U;
    z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9U;
    z = (z ^ z >> 27) * 0x94d049bb133111ebU;
    return (uint32_t)((z ^ z >> 31) % limit);
}

step *script_add(script *s, step added)
{
    if (s->count == COUNT_OF(s->steps)) {
        ck_abort_msg("the script is too long");
    }
    s->steps[s->count] = added;
    return &s->steps[s->count++];
}

void script_write(script *s, lcdemu_dc dc, uint32_t value)
{
    step *last = &s->steps[s->count - 1];
    if (last->kind != STEP_WRITE || last->dc != dc) {
        last = script_add(s, (step){STEP_WRITE, dc, .values = s->pool + s->used});
    }
    if (s->used + s->bytes > sizeof s->pool) {
        ck_abort_msg("the script has too many values");
    }
    last->count++;
    for (unsigned i = s->bytes; i-- > 0;) {
        s->pool[s->used++] = (uint8_t)(value >> 8 * i);
    }
}

uint32_t script_value(const script *s, const step *write, size_t index)
{
    uint32_t value = 0;
    for (unsigned i = 0; i < s->bytes; i++) {
        value = value << 8 | write->values[index * s->bytes + i];
    }
    return value;
}

static void add_wait(script *s)
{
    static const uint32_t most_us[] = {20, 1000, 20000, 20000, 150000};
    lcdemu_time us = script_random(s, most_us[script_random(s, COUNT_OF(most_us))]);
    script_add(s, (step){STEP_WAIT, .time = us * LCDEMU_US + script_random(s, LCDEMU_US)});
}

/* Mostly whole pixels, in any format; now and then more than a batch holds, or with a break. */
void script_pixels(script *s)
{
    unsigned count = 6 * script_random(s, script_random(s, 12) ? 80 : 1000);
    count += script_random(s, 8) ? 0 : script_random(s, 6);
    while (count--) {
        script_write(s, LCDEMU_DATA, script_random(s, 1U << s->bits));
        if (script_random(s, 500) == 0) {
            add_wait(s);
        } else if (script_random(s, 2000) == 0) {
            script_add(s, (step){.kind = STEP_DESELECT});
        }
    }
}

static void add_video(script *s, lcdemu_pins low, lcdemu_pins pixel)
{
    lcdemu_pins levels = (SCRIPT_VIDEO_PINS & ~LCDEMU_PINS_PD & ~low) | pixel << LCDEMU_PD_SHIFT;
    script_add(s, (step){STEP_VIDEO, .time = 200 * LCDEMU_NS, .levels = levels});
}

void script_video(script *s)
{
    add_video(s, LCDEMU_PIN_VSYNC, 0);
    for (unsigned lines = script_random(s, 300); lines > 0; lines--) {
        add_video(s, LCDEMU_PIN_HSYNC, 0);
        for (unsigned dots = lines % 8 ? 0 : 6; dots > 0; dots--) {
            lcdemu_pins pixel = script_random(s, 1 << 18);
            add_video(s, LCDEMU_PIN_ENABLE, pixel);
            add_video(s, LCDEMU_PIN_ENABLE | LCDEMU_PIN_DOTCLK, pixel);
            add_video(s, LCDEMU_PIN_ENABLE, pixel);
        }
        add_video(s, 0, 0);
    }
    add_video(s, 0, 0);
    add_wait(s);
    script_add(s, (step){.kind = STEP_LOOK});
}

static void add_reset(script *s, const dialect *d)
{
    script_add(s, (step){STEP_RESET, .time = 2 * LCDEMU_MS});
    add_wait(s);
    d->wake(s);
}

/* Half a word, or a parameter too many; the wake-up recovers from either. */
static void add_stray(script *s, const dialect *d)
{
    bool data = script_random(s, 2);
    script_write(s, data ? LCDEMU_DATA : LCDEMU_COMMAND, data ? script_random(s, 256) : 0);
    d->draw(s);
    d->wake(s);
}

static void add_round(script *s, const dialect *d)
{
    unsigned percent = script_random(s, 100);
    if (percent < 30) {
        d->draw(s);
    } else if (percent < 60) {
        d->setting(s);
    } else if (percent < 70) {
        d->read(s);
    } else if (percent < 84) {
        add_wait(s);
    } else if (percent < 88) {
        script_add(s, (step){.kind = STEP_DESELECT});
    } else if (percent < 93) {
        d->wake(s);
    } else if (percent < 96) {
        add_stray(s, d);
    } else if (percent < 97) {
        add_reset(s, d);
    } else if (d->video) {
        d->video(s);
    }
}

void script_make(script *s, const lcdemu_info *info, unsigned seed)
{
    const dialect *d = dialect_of(info->chip);
    s->bus = info->bus;
    s->bits = info->bus_bits;
    s->bytes = (s->bits + 7) / 8;
    s->random = seed;
    s->count = s->used = 0;
    add_reset(s, d);
    for (unsigned round = 1; round <= ROUNDS; round++) {
        add_round(s, d);
        if (round % ROUNDS_A_LOOK == 0) {
            script_add(s, (step){.kind = STEP_LOOK});
        }
    }
}
