/* What the sieve finds must not depend on how the line cuts the bytes into pieces. */
#include "serve/sieve.h"

#include "base/text.h"
#include "support/test.h"

#include <stdlib.h>
#include <string.h>

#define SIGNATURE "\x89LCD\r\n\x1a\x01"
#define CMD "\x11\x01\x2c"

typedef struct transcript {
    char text[1024];
} transcript;

static void on_remark(void *context, const char *line)
{
    transcript *t = context;
    text_append(t->text, sizeof t->text, "(%s)", text_starts(line, "board") ? line + 7 : "noise");
}

static void drain(sieve *s, transcript *t)
{
    for (sieve_status status; (status = sieve_look(s)) != SIEVE_HUNGRY;) {
        uint8_t bytes[5];
        if (status == SIEVE_TRAFFIC) {
            int size = (int)sieve_take(s, bytes, sizeof bytes);
            text_append(t->text, sizeof t->text, "%.*s", size, (const char *)bytes);
        } else {
            text_append(t->text, sizeof t->text, status == SIEVE_CUT ? "<cut>" : "<end>");
            sieve_leave_trace(s);
        }
    }
}

static transcript sift_in_pieces(const char *line, size_t piece)
{
    transcript t = {""};
    sieve *s = calloc(1, sizeof *s);
    ck_assert_ptr_nonnull(s);
    s->context = &t;
    s->remark = on_remark;
    for (size_t size = 0, left = strlen(line); left; line += size, left -= size) {
        uint8_t *to = sieve_room(s, &size);
        size = size < piece ? size : piece;
        size = size < left ? size : left;
        memcpy(to, line, size);
        sieve_add(s, size);
        drain(s, &t);
    }
    s->ended = true;
    drain(s, &t);
    sieve_free(s);
    free(s);
    return t;
}

/* What the line carries, and what is found: traffic as it is, and (messages). */
static const char *const cases[][2] = {
    {"hello\r\n" SIGNATURE CMD, "(hello)" SIGNATURE CMD "<end>"},
    {"\x89L" SIGNATURE CMD SIGNATURE CMD, "(L)" SIGNATURE CMD "<end>" SIGNATURE CMD "<end>"},
    /* A message that reads as a whole `data` record of 9 bytes. */
    {SIGNATURE CMD "!\tpanic 42\n" SIGNATURE, SIGNATURE CMD "<end>(! panic 42)" SIGNATURE "<end>"},
    /* The same bytes are traffic if a record follows. */
    {SIGNATURE "!\tpanic 42\n" CMD, SIGNATURE "!\tpanic 42\n" CMD "<end>"},
    /* A frame with a name of 9 letters is all text too. */
    {SIGNATURE "\n\tmain_menu", SIGNATURE "\n\tmain_menu<end>"},
    /* Records that a reset cuts, which would take some of the next signature. */
    {SIGNATURE "\x21\x05\xf8" SIGNATURE CMD, SIGNATURE "<cut>" SIGNATURE CMD "<end>"},
    {SIGNATURE "\x21\x01\x89", SIGNATURE "\x21\x01\x89<end>"},
    {"clock div:2\n\xff"
     "cmd 2c\n# remark\nboot\ndata 1",
     "(clock div:2)cmd 2c\n(boot)(data 1)<end>"},
    {"\xe0\xe1\xe2\xe3\xe4\xe5\xe6\xe7\xe8\n\xe0x\n", "(noise)"},
};

START_TEST(traces_are_found_in_pieces_of_any_size)
{
    for (size_t piece = 1; piece <= strlen(cases[_i][0]); piece++) {
        transcript found = sift_in_pieces(cases[_i][0], piece);
        ck_assert_msg(strcmp(found.text, cases[_i][1]) == 0, "pieces of %zu: %s", piece,
                      found.text);
    }
}
END_TEST

START_TEST(a_line_with_no_end_does_not_fill_the_sieve_for_good)
{
    char *line = calloc(1, 2 * SIEVE_SIZE);
    ck_assert_ptr_nonnull(line);
    memset(line, 0xff, SIEVE_SIZE + 100);
    text_append(line, 2 * SIEVE_SIZE, SIGNATURE CMD);
    transcript found = sift_in_pieces(line, 65536);
    ck_assert_str_eq(found.text, "(noise)" SIGNATURE CMD "<end>");
    free(line);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, traces_are_found_in_pieces_of_any_size, 0, COUNT_OF(cases));
    tcase_add_test(tests, a_line_with_no_end_does_not_fill_the_sieve_for_good);
}
