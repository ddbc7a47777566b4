#include "hosts/avr/wires.h"

enum { MILLION = 1000000, MOST_OWED = 512, START_BYTE_BITS = 8 };

/* Both convert in two steps of a million, as one of a million million would overflow. */
lcdemu_time time_of_cycles(uint64_t cycles, uint32_t hertz)
{
    uint64_t rest = cycles % hertz * MILLION;
    return cycles / hertz * LCDEMU_S + rest / hertz * MILLION + rest % hertz * MILLION / hertz;
}

uint64_t cycles_in_time(lcdemu_time time, uint32_t hertz)
{
    uint64_t millionths =
        time % LCDEMU_S / MILLION * hertz + (time % MILLION * hertz + MILLION - 1) / MILLION;
    return time / LCDEMU_S * hertz + (millionths + MILLION - 1) / MILLION;
}

static void send(wires *w, uint64_t cycle, lcdemu_pins mask)
{
    lcdemu_time time = time_of_cycles(cycle, w->hertz);
    lcdemu_time delay = time > w->now ? time - w->now : 0;
    if (delay || mask) {
        lcdemu_client_pins(&w->client, delay, mask, w->levels);
        w->now += delay;
    }
}

void wires_pass_time(wires *w, uint64_t cycle)
{
    send(w, cycle, 0);
}

static void follow_start_byte(wires *w, lcdemu_pins changed)
{
    if (changed & (LCDEMU_PIN_CS | LCDEMU_PIN_RST)) {
        w->clocks = 0;
        w->eighth_was_low = false;
    } else if (changed & w->levels & LCDEMU_PIN_SCK && w->clocks < START_BYTE_BITS) {
        w->eighth_was_low = ++w->clocks == START_BYTE_BITS && !(w->levels & LCDEMU_PIN_SDA);
    }
}

void wires_set(wires *w, uint64_t cycle, lcdemu_pins mask, lcdemu_pins levels)
{
    lcdemu_pins changed = ((w->levels ^ levels) | ~w->known) & mask;
    if (!changed) {
        return;
    }
    w->known |= mask;
    w->levels = (w->levels & ~mask) | (levels & mask);
    w->seen_until = 0;
    follow_start_byte(w, changed);
    changed |= changed & LCDEMU_PINS_DATA ? LCDEMU_PINS_DATA : 0; /* a bus is set as a whole */
    changed |= changed & LCDEMU_PINS_PD ? LCDEMU_PINS_PD : 0;
    send(w, cycle, changed);
}

static lcdemu_wires next_answer(wires *w)
{
    lcdemu_wires answer;
    lcdemu_client_sensed(&w->client, &answer);
    answer.driven |= answer.driven & LCDEMU_PIN_SDA ? LCDEMU_PIN_SDO : 0;
    answer.levels |= answer.levels & LCDEMU_PIN_SDA ? LCDEMU_PIN_SDO : 0;
    return answer;
}

uint16_t wires_sampled(wires *w)
{
    for (; w->owed; w->owed--) {
        lcdemu_wires answer = next_answer(w);
        bool low = answer.driven & ~answer.levels & LCDEMU_PIN_SDO;
        w->sampled = (uint16_t)(w->sampled << 1 | !low);
    }
    return w->sampled;
}

void wires_sample(wires *w, uint64_t cycle)
{
    wires_pass_time(w, cycle);
    lcdemu_client_sense(&w->client);
    w->samples++;
    if (++w->owed == MOST_OWED) {
        wires_sampled(w);
    }
}

const lcdemu_wires *wires_look(wires *w, uint64_t cycle)
{
    if (time_of_cycles(cycle, w->hertz) >= w->seen_until) {
        wires_pass_time(w, cycle);
        lcdemu_client_sense(&w->client);
        wires_sampled(w);
        w->seen = next_answer(w);
        bool pulses = w->seen.driven & LCDEMU_PIN_TE && w->seen.steady < LCDEMU_TIME_MAX;
        w->seen_until = pulses ? w->now + w->seen.steady : UINT64_MAX;
    }
    return &w->seen;
}
