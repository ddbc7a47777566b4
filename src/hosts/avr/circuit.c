#include "hosts/avr/circuit.h"

static lcdemu_pins move(unit_pin *pin, const step *s, unsigned which, lcdemu_pins *levels)
{
    pin->level = s->mask & which ? (s->levels & which) != 0 : pin->level;
    *levels |= pin->level ? pin->reaches : 0;
    return pin->reaches;
}

static void play_until(sequence *s, uint64_t cycle)
{
    circuit *c = s->circuit;
    for (; s->next < s->count && s->stepped_at + s->steps[s->next].cycles <= cycle; s->next++) {
        const step *now = &s->steps[s->next];
        lcdemu_time time = clock_time(&c->clock, s->stepped_at += now->cycles);
        lcdemu_pins levels = 0;
        lcdemu_pins mask = move(&s->clock, now, CLOCK, &levels);
        mask |= move(&s->data, now, DATA, &levels);
        if (now->sample) {
            wires_sample(&c->wires, time);
        }
        wires_set(&c->wires, time, mask, levels);
    }
}

static void play_all_until(circuit *c, uint64_t cycle)
{
    for (sequence *s = c->playing && !c->paused ? c->sequences : NULL; s; s = s->other) {
        if (s->is_playing) {
            play_until(s, cycle);
        }
    }
}

lcdemu_time circuit_catch_up(circuit *c)
{
    play_all_until(c, c->avr->cycle);
    return clock_time(&c->clock, c->avr->cycle);
}

static void set_playing(sequence *s, bool playing)
{
    s->circuit->playing += (unsigned)(playing - s->is_playing);
    s->is_playing = playing;
}

static avr_cycle_count_t on_end(avr_t *avr, avr_cycle_count_t when, void *context)
{
    (void)avr;
    sequence *s = context;
    play_until(s, when);
    set_playing(s, false);
    s->done(s->context);
    return 0;
}

/* A timer that is due already is run after this instruction. */
static void await_end(sequence *s)
{
    avr_t *avr = s->circuit->avr;
    s->ends_at = s->stepped_at;
    for (size_t i = s->next; i < s->count; i++) {
        s->ends_at += s->steps[i].cycles;
    }
    avr_cycle_timer_register(avr, s->ends_at > avr->cycle ? s->ends_at - avr->cycle : 0, on_end, s);
}

void circuit_pause(circuit *c)
{
    circuit_catch_up(c);
    c->paused = true;
    for (sequence *s = c->sequences; s; s = s->other) {
        avr_cycle_timer_cancel(c->avr, on_end, s);
    }
}

void circuit_resume(circuit *c, uint64_t cycles)
{
    c->paused = false;
    for (sequence *s = c->sequences; s; s = s->other) {
        if (s->is_playing) {
            s->stepped_at += cycles;
            await_end(s);
        }
    }
}

void sequence_attach(sequence *s, circuit *c, void (*done)(void *context), void *context)
{
    s->circuit = c;
    s->done = done;
    s->context = context;
    s->other = c->sequences;
    c->sequences = s;
}

void sequence_clear(sequence *s)
{
    if (s->is_playing) {
        circuit_catch_up(s->circuit);
        avr_cycle_timer_cancel(s->circuit->avr, on_end, s);
        set_playing(s, false);
    }
    s->count = s->next = 0;
}

void sequence_play(sequence *s, uint64_t cycle)
{
    s->stepped_at = s->is_playing ? s->stepped_at : cycle;
    set_playing(s, true);
    await_end(s);
}

uint8_t spi_in_wire_order(spi_format format, uint8_t byte)
{
    unsigned reversed = 0;
    for (unsigned i = 0; i < 8 && format.lsb_first; i++) {
        reversed = reversed << 1 | ((unsigned)byte >> i & 1);
    }
    return format.lsb_first ? (uint8_t)reversed : byte;
}

/* A bit is put out on one edge, and sampled on the next. CPHA tells which of them leads. */
void sequence_add_spi_byte(sequence *s, spi_format format, uint8_t byte, bool sample)
{
    uint32_t half = format.half_period;
    uint8_t idle = format.cpol ? CLOCK : 0;
    uint8_t put = format.cpha ? idle ^ CLOCK : idle;
    byte = spi_in_wire_order(format, byte);
    for (int bit = 7; bit >= 0; bit--) {
        uint8_t data = byte >> bit & 1 ? DATA : 0;
        sequence_add(s, (step){bit < 7 || format.cpha ? half : 0, CLOCK | DATA, put | data, false});
        sequence_add(s, (step){half, CLOCK, put ^ CLOCK, sample});
    }
    sequence_add(s, (step){format.cpha ? 0 : half, CLOCK, idle, false});
    s->clock.overruled = s->data.overruled = 0;
}
