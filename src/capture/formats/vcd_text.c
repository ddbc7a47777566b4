#include "capture/formats/vcd_text.h"

#include "base/bits.h"
#include "base/text.h"
#include "base/units.h"
#include "trace/names.h"

#include <inttypes.h>
#include <stdarg.h>
#include <string.h>

/* libsigrok 0.5, which released PulseViews use, drops the rest of its buffer at a vector's value.
 * But it skips the word after a real's value, and takes no form feed for white space, as the
 * standard does. So this line, a whole change of a real to every other reader, makes it skip the
 * value that follows; whose identifier it then takes for an x on a wire that it does not know. */
#define SHIELD "r0\f~\n"
#define WORD_IDENTIFIER "x!"
#define COMMAND_IDENTIFIER "x&"

enum { SIGROK_BUFFER = 1 << 20 }; /* its buffers end at multiples of this */

static void put(vcd_text *out, const char *text, size_t size)
{
    out->size += fwrite(text, 1, size, out->stream);
}

static PRINTF_LIKE(2) void print(vcd_text *out, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int size = vfprintf(out->stream, format, arguments);
    va_end(arguments);
    out->size += size > 0 ? (uint64_t)size : 0;
}

static void put_shielded(vcd_text *out, char kind, const char *value, const char *identifier)
{
    char lines[128];
    size_t size =
        (size_t)snprintf(lines, sizeof lines, SHIELD "%c%.100s %s\n", kind, value, identifier);
    size_t room = SIGROK_BUFFER - out->size % SIGROK_BUFFER;
    for (size_t i = 0; room < size && i < room; i++) {
        put(out, "\n", 1);
    }
    put(out, lines, size);
}

/* Letters, which no reader takes for anything else: there are 52 of them, and 52 pins. */
static char identifier(unsigned bit)
{
    return (char)(bit < 26 ? 'A' + bit : 'a' + bit - 26);
}

static unsigned word_width(const vcd_text *out)
{
    return out->pins & LCDEMU_PINS_DATA ? count_bits(out->pins & LCDEMU_PINS_DATA) : 8;
}

static void put_vector(vcd_text *out, uint64_t word)
{
    char digits[32] = "";
    for (unsigned i = 0, width = word_width(out); i < width; i++) {
        digits[i] = word >> (width - 1 - i) & 1 ? '1' : '0';
    }
    put_shielded(out, 'b', digits, WORD_IDENTIFIER);
}

void vcd_text_word(vcd_text *out, uint32_t word)
{
    if (!(out->pins & LCDEMU_PINS_DATA)) {
        put_vector(out, word);
    }
}

void vcd_text_command(vcd_text *out, const char *name)
{
    put_shielded(out, 's', name, COMMAND_IDENTIFIER);
}

void vcd_text_levels(vcd_text *out, lcdemu_pins levels)
{
    lcdemu_pins changed = (levels ^ out->levels) & out->pins;
    char lines[3 * 64] = "";
    size_t size = 0;
    for (lcdemu_pins left = changed; left; left &= left - 1) {
        lines[size++] = levels & left & -left ? '1' : '0';
        lines[size++] = identifier(lowest_bit(left));
        lines[size++] = '\n';
    }
    put(out, lines, size);
    if (changed & LCDEMU_PINS_DATA) {
        put_vector(out, levels >> LCDEMU_DATA_SHIFT);
    }
    out->levels = levels;
}

void vcd_text_time(vcd_text *out, uint64_t ticks)
{
    if (ticks > out->ticks) {
        print(out, "#%" PRIu64 "\n", ticks);
        out->ticks = ticks;
    }
}

/* Takes a text trace's header, which comes a whole line at a time. */
static void put_remark(void *out, const void *line, size_t size)
{
    print(out, "$comment lcdemu %.*s $end\n", (int)size - 1, (const char *)line);
}

static bool put_origin(vcd_text *out, const waveform_origin *origin)
{
    print(out, "$version lcdemu %s $end\n", lcdemu_version());
    lcdemu_writer *writer = lcdemu_writer_create(LCDEMU_TEXT, put_remark, out);
    if (!writer) {
        return false;
    }
    lcdemu_writer_put_setup(writer, &origin->setup);
    lcdemu_writer_destroy(writer);
    if (origin->sample_period) {
        print(out, "$comment lcdemu sample-period %s $end\n",
              format_time(origin->sample_period).text);
    }
    return true;
}

static void declare(vcd_text *out, const pin_name *pin)
{
    for (lcdemu_pins left = pin->mask & out->pins; left; left &= left - 1) {
        print(out, "$var wire 1 %c %s", identifier(lowest_bit(left)), pin->name);
        if (count_bits(pin->mask) > 1) {
            print(out, "%u", lowest_bit(left) - pin_shift(pin));
        }
        print(out, " $end\n");
    }
}

bool vcd_text_begin(vcd_text *out, const waveform_origin *origin, lcdemu_time tick,
                    lcdemu_pins levels)
{
    if (!put_origin(out, origin)) {
        return false;
    }
    print(out, "$timescale %s $end\n$scope module %s $end\n", format_time(tick).text,
          origin->setup.chip);
    for (size_t i = 0; pin_name_at(i); i++) {
        declare(out, pin_name_at(i));
    }
    print(out,
          "$scope module decoded $end\n"
          "$var wire %u " WORD_IDENTIFIER " data [%u:0] $end\n"
          "$var string 1 " COMMAND_IDENTIFIER " command $end\n"
          "$var real 64 ~ unused $end\n"
          "$upscope $end\n$upscope $end\n$enddefinitions $end\n#0\n$dumpvars\n",
          word_width(out), word_width(out) - 1);
    out->levels = ~levels;
    vcd_text_levels(out, levels);
    print(out, "$end\n");
    return true;
}
