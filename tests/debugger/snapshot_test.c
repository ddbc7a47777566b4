/* history_test.c shows that a twin behaves as its original; this, that it stands by itself. */
#include "support/test.h"

#include "display/display.h"
#include "display/snapshot.h"

#include <stdlib.h>

static bool points_into(const void *state, size_t size, const void *block, size_t block_size)
{
    for (size_t at = 0; at + sizeof(uintptr_t) <= size; at += sizeof(uintptr_t)) {
        uintptr_t word = 0;
        memcpy(&word, (const uint8_t *)state + at, sizeof word);
        if (word - (uintptr_t)block < block_size) {
            return true;
        }
    }
    return false;
}

/* A new pointer in a model, the chip or the bus needs a line in display/snapshot.c. */
START_TEST(a_twin_keeps_no_pointer_into_the_original)
{
    lcdemu_display *d =
        lcdemu_create(lcdemu_list(LCDEMU_CHIPS, NULL, (size_t)_i)->name, NULL, NULL, NULL, NULL);
    lcdemu_display *twin = snapshot_make_twin(d);
    uint8_t *bytes = malloc(snapshot_most_bytes(d));
    lcdemu_set_look(d, LCDEMU_REAL);
    for (uint32_t i = 0; i < 600; i++) {
        lcdemu_write(d, i % 6 < 2 ? LCDEMU_COMMAND : LCDEMU_DATA, i % 6 ? i / 6 : 0);
    }
    ck_assert_uint_le(snapshot_take(d, bytes), snapshot_most_bytes(d));
    snapshot_restore(twin, bytes);
    const chip *c = d->chip;
    const void *blocks[] = {d, c, c->ram.cells, c->ram.stamps, c->scan.cells};
    size_t sizes[] = {sizeof *d, c->model->size, 1, 1, 1};
    for (size_t i = 0; i < COUNT_OF(blocks); i++) {
        ck_assert(!points_into(twin, sizeof *twin, blocks[i], sizes[i]));
        ck_assert(!points_into(twin->chip, c->model->size, blocks[i], sizes[i]));
    }
    free(bytes);
    lcdemu_destroy(twin);
    lcdemu_destroy(d);
}
END_TEST

void add_tests(TCase *tests)
{
    for (int i = 0; lcdemu_list(LCDEMU_CHIPS, NULL, (size_t)i); i++) {
        tcase_add_loop_test(tests, a_twin_keeps_no_pointer_into_the_original, i, i + 1);
    }
}
