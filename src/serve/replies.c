#include "serve/replies.h"

#include "base/text.h"
#include "trace/names.h"
#include "trace/values.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum { REPLY_OK = 0x80, REPLY_VALUE, REPLY_PULSE, REPLY_WIRES, REPLY_INPUT };

enum {
    LONGEST_VALUE = sizeof "3ffff",
    LONGEST_OTHER = sizeof(lcdemu_error) + sizeof "\nerror: \n"
};

bool replies_have_room(const replies *r)
{
    return sizeof r->bytes - r->size >= REPLY_MOST_VALUES * LONGEST_VALUE + LONGEST_OTHER;
}

void replies_drop(replies *r, size_t size)
{
    r->size -= size;
    memmove(r->bytes, r->bytes + size, r->size);
}

static void put_byte(replies *r, unsigned byte)
{
    r->bytes[r->size++] = (uint8_t)byte;
}

static void put_text(replies *r, const char *text)
{
    while (*text) {
        put_byte(r, (uint8_t)*text++);
    }
}

static void put_record(replies *r, unsigned type, const uint64_t *numbers, unsigned count,
                       unsigned each)
{
    put_byte(r, type);
    put_byte(r, count * each);
    for (unsigned i = 0; i < count; i++, r->size += each) {
        store_big_endian(r->bytes + r->size, each, numbers[i]);
    }
}

void reply_ok(replies *r)
{
    if (r->format == LCDEMU_BINARY) {
        put_record(r, REPLY_OK, NULL, 0, 0);
    } else {
        put_text(r, "ok\n");
    }
}

void reply_value(replies *r, uint32_t value, unsigned bus_bits, bool last)
{
    if (r->format == LCDEMU_BINARY) {
        put_record(r, REPLY_VALUE, (uint64_t[]){value}, 1, VALUE_MOST_BYTES);
        return;
    }
    for (unsigned digit = (bus_bits + 3) / 4; digit-- > 0;) {
        put_byte(r, (uint8_t) "0123456789abcdef"[value >> 4 * digit & 15]);
    }
    put_byte(r, last ? '\n' : ' ');
    r->in_line = !last;
}

void reply_pulse(replies *r, bool came)
{
    if (r->format == LCDEMU_BINARY) {
        put_record(r, REPLY_PULSE, (uint64_t[]){came}, 1, 1);
    } else {
        put_text(r, came ? "pulse\n" : "no pulse\n");
    }
}

void reply_wires(replies *r, lcdemu_pins driven, lcdemu_pins levels, lcdemu_time steady)
{
    if (r->format == LCDEMU_BINARY) {
        put_record(r, REPLY_WIRES, (uint64_t[]){steady, driven, levels & driven}, 3, 8);
        return;
    }
    put_text(r, "pins");
    for (size_t i = 0; pin_name_at(i); i++) {
        const pin_name *pin = pin_name_at(i);
        if (driven & pin->mask) {
            char word[32];
            snprintf(word, sizeof word, " %s=%" PRIx64, pin->name,
                     (levels & driven & pin->mask) >> pin_shift(pin));
            put_text(r, word);
        }
    }
    put_byte(r, '\n');
}

void reply_input(replies *r, const user_input *input)
{
    if (r->format == LCDEMU_BINARY) {
        uint64_t words[] = {input->x, input->y, input->buttons, input->keys >> 32, input->keys};
        put_record(r, REPLY_INPUT, words, COUNT_OF(words), 4);
        return;
    }
    char keys[LONGEST_OTHER / 2] = "";
    char line[LONGEST_OTHER];
    for (unsigned key = 0; key < INPUT_KEYS; key++) {
        if (input->keys >> key & 1) {
            text_append(keys, sizeof keys, "%s%s", keys[0] ? "," : "", key_name(key));
        }
    }
    snprintf(line, sizeof line, "input x=%u y=%u buttons=%u keys=%s\n", input->x, input->y,
             input->buttons, keys);
    put_text(r, line);
}

void reply_error(replies *r, const char *message)
{
    put_text(r, r->in_line ? "\nerror: " : "error: ");
    r->in_line = false;
    for (; *message; message++) { /* it may quote the client, and must stay one line of ASCII */
        put_byte(r, *message >= ' ' && *message <= '~' ? (uint8_t)*message : '?');
    }
    put_byte(r, '\n');
}
