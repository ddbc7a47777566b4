#include "trace/slicer.h"

#include "support/test.h"

#include <string.h>

static char *spell_out(char *out, const lcdemu_values *values)
{
    for (const lcdemu_run *run = values->runs; run < values->runs + values->run_count; run++) {
        for (uint32_t i = 0; i < run->repeat; i++, out += run->count * values->width) {
            memcpy(out, run->bytes, run->count * values->width);
        }
    }
    return out;
}

START_TEST(pieces_add_up_to_the_whole_at_every_limit)
{
    const lcdemu_run runs[] = {{(const uint8_t *)"aA", 1, 1},
                               {(const uint8_t *)"bBcCdD", 3, 3},
                               {(const uint8_t *)"eE", 1, 4},
                               {(const uint8_t *)"fFgGhH", 3, 1}};
    slicer s;
    char text[64] = "";
    char *out = text;
    slicer_load(&s, &(lcdemu_event){.kind = LCDEMU_EVENT_XFER, .values = {runs, 4, 2}});
    while (s.active) {
        lcdemu_event piece = slicer_next(&s, (uint64_t)_i);
        char *end = spell_out(out, &piece.values);
        ck_assert(end > out && end - out <= 2 * (long)_i);
        ck_assert(piece.more == s.active);
        out = end;
    }
    ck_assert_str_eq(text, "aAbBcCdDbBcCdDbBcCdDeEeEeEeEfFgGhH");
}

START_TEST(an_event_without_values_is_one_piece)
{
    slicer s;
    slicer_load(&s, &(lcdemu_event){.kind = LCDEMU_EVENT_WAIT, .time = 5});
    ck_assert_uint_eq(slicer_next(&s, 1).time, 5);
    ck_assert(!s.active);
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, pieces_add_up_to_the_whole_at_every_limit, 1, 20);
    tcase_add_test(tests, an_event_without_values_is_one_piece);
}
