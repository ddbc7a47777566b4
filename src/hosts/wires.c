#include "hosts/wires.h"

#include <stdio.h>

enum { MOST_OWED = 512, ADDRESS_BITS = 8, I2C_BYTE_CLOCKS = 9 };

/* No chip waits so long before it begins an answer. */
enum { LONGEST_DUMMY_CLOCKS = 32 };

/* ---- Following the protocol ---- */

static bool begins_passage(const wires *w, lcdemu_pins changed)
{
    if (w->kind == I2C_BUS && changed & LCDEMU_PIN_SDA) { /* START or STOP */
        return w->levels & ~changed & LCDEMU_PIN_SCK;
    }
    return changed & (LCDEMU_PIN_RST | (w->kind == SPI_WITH_DC ? LCDEMU_PIN_DC : LCDEMU_PIN_CS));
}

static void follow(wires *w, lcdemu_pins changed)
{
    if (begins_passage(w, changed)) {
        w->clocks = w->quiet = 0;
        w->answer = ANSWER_UNKNOWN;
        w->stale = w->owed;
    } else if (changed & w->levels & LCDEMU_PIN_SCK && ++w->clocks == ADDRESS_BITS) {
        w->writes = !(w->levels & LCDEMU_PIN_SDA);
    }
}

static bool is_at_acknowledge(const wires *w)
{
    uint64_t bit = w->clocks - (w->levels & LCDEMU_PIN_SCK ? 1 : 0);
    return w->clocks && bit % I2C_BYTE_CLOCKS == ADDRESS_BITS;
}

/* An I2C chip that has acknowledged its address for a write acknowledges each byte. */
static chip_answer foresee(const wires *w)
{
    switch (w->kind) {
    case PARALLEL_BUS:
        return wires_are_reading(w) ? ANSWER_UNKNOWN : ANSWER_NONE;
    case SPI_WITH_DC:
        return w->levels & LCDEMU_PIN_DC && w->answer == ANSWER_NONE ? ANSWER_NONE : ANSWER_UNKNOWN;
    case SPI_WITH_START_BYTE:
        return w->clocks < ADDRESS_BITS || w->writes ? ANSWER_NONE : ANSWER_UNKNOWN;
    case I2C_BUS:
        if (w->clocks >= ADDRESS_BITS && !w->writes) {
            return ANSWER_UNKNOWN;
        }
        return is_at_acknowledge(w) ? w->answer : ANSWER_NONE;
    default:
        return ANSWER_UNKNOWN;
    }
}

static void learn_from_sample(wires *w, bool driven)
{
    if (w->stale) {
        w->stale--;
    } else if (driven) {
        w->answer = ANSWER_GIVEN;
    } else if (w->kind == SPI_WITH_DC && ++w->quiet == LONGEST_DUMMY_CLOCKS &&
               w->answer == ANSWER_UNKNOWN) {
        w->answer = ANSWER_NONE;
    }
}

/* ---- To the display ---- */

static void send(wires *w, lcdemu_time time, lcdemu_pins mask)
{
    lcdemu_time delay = time > w->now ? time - w->now : 0;
    if (delay || mask) {
        lcdemu_client_pins(&w->client, delay, mask, w->levels);
        w->now += delay;
    }
}

void wires_pass_time(wires *w, lcdemu_time time)
{
    send(w, time, 0);
}

/* A bus is set as a whole. And the server is much faster while the mask stays the same. */
static lcdemu_pins mask_to_send(const wires *w, lcdemu_pins changed)
{
    lcdemu_pins strobed = LCDEMU_PINS_DATA | LCDEMU_PIN_WR | LCDEMU_PIN_E;
    lcdemu_pins busy = w->kind == PARALLEL_BUS ? strobed : (w->kind == I2C_BUS ? 0 : PINS_SERIAL);
    changed |= changed & busy ? w->known & busy : 0;
    changed |= changed & LCDEMU_PINS_DATA ? LCDEMU_PINS_DATA : 0;
    return changed | (changed & LCDEMU_PINS_PD ? LCDEMU_PINS_PD : 0);
}

void wires_set(wires *w, lcdemu_time time, lcdemu_pins mask, lcdemu_pins levels)
{
    lcdemu_pins changed = ((w->levels ^ levels) | ~w->known) & mask;
    if (!changed) {
        return;
    }
    w->known |= mask;
    w->levels = (w->levels & ~mask) | (levels & mask);
    w->seen_until = 0;
    follow(w, changed);
    send(w, time, mask_to_send(w, changed));
}

void wires_name_frame(wires *w, lcdemu_time time)
{
    char name[16];
    snprintf(name, sizeof name, "%03u", ++w->frames);
    wires_pass_time(w, time);
    lcdemu_client_frame(&w->client, name);
}

/* ---- From the display ---- */

static lcdemu_wires next_answer(wires *w)
{
    lcdemu_wires answer;
    lcdemu_client_sensed(&w->client, &answer);
    answer.driven |= answer.driven & LCDEMU_PIN_SDA ? LCDEMU_PIN_SDO : 0;
    answer.levels |= answer.levels & LCDEMU_PIN_SDA ? LCDEMU_PIN_SDO : 0;
    return answer;
}

uint32_t wires_sampled(wires *w)
{
    for (; w->owed; w->owed--) {
        lcdemu_wires answer = next_answer(w);
        learn_from_sample(w, answer.driven & LCDEMU_PIN_SDO);
        w->sampled = w->sampled << 1 | !(answer.driven & ~answer.levels & LCDEMU_PIN_SDO);
    }
    return w->sampled;
}

void wires_sample(wires *w, lcdemu_time time)
{
    chip_answer foreseen = w->owed ? ANSWER_UNKNOWN : foresee(w);
    w->samples++;
    if (foreseen != ANSWER_UNKNOWN) {
        w->sampled = w->sampled << 1 | (foreseen == ANSWER_NONE);
        return;
    }
    wires_pass_time(w, time);
    lcdemu_client_sense(&w->client);
    if (++w->owed == MOST_OWED) {
        wires_sampled(w);
    }
}

static void look_again(wires *w, lcdemu_time time)
{
    wires_pass_time(w, time);
    lcdemu_client_sense(&w->client);
    wires_sampled(w);
    w->seen = next_answer(w);
    if (w->kind == I2C_BUS) {
        learn_from_sample(w, w->seen.driven & LCDEMU_PIN_SDA);
    }
    bool pulses = w->seen.driven & LCDEMU_PIN_TE && w->seen.steady < LCDEMU_TIME_MAX;
    w->seen_until = pulses ? w->now + w->seen.steady : UINT64_MAX;
}

lcdemu_wires wires_look(wires *w, lcdemu_time time, lcdemu_pins wanted)
{
    chip_answer foreseen = wanted & LCDEMU_PIN_TE ? ANSWER_UNKNOWN : foresee(w);
    if (foreseen != ANSWER_UNKNOWN) {
        return (lcdemu_wires){.driven =
                                  foreseen == ANSWER_GIVEN ? LCDEMU_PIN_SDA | LCDEMU_PIN_SDO : 0};
    }
    if (time >= w->seen_until) {
        look_again(w, time);
    }
    return w->seen;
}

uint64_t wires_keys(wires *w)
{
    lcdemu_input input = {0};
    wires_sampled(w);
    lcdemu_client_input(&w->client, &input);
    return input.keys;
}
