/* The glass is whole, centred and as large as fits, for any panel in any window. */
#include "base/text.h"
#include "support/test.h"
#include "view/layout.h"

static const extent panels[] = {{176, 220}, {176, 240}, {320, 240}, {512, 162}, {256, 64}, {8, 6}};

static layout_needs needs_of(int panel, int scale)
{
    return (layout_needs){{8 * scale, 18 * scale}, panels[panel], true, 0};
}

static bool lies_in(area inner, area outer)
{
    return inner.width >= 0 && inner.height >= 0 && inner.x >= outer.x && inner.y >= outer.y &&
           inner.x + inner.width <= outer.x + outer.width &&
           inner.y + inner.height <= outer.y + outer.height;
}

static bool is_sound(const layout *l, extent picture, extent window)
{
    area all = {0, 0, window.width, window.height};
    bool whole =
        l->glass.width == picture.width * l->zoom && l->glass.height == picture.height * l->zoom;
    bool fits = window.width >= picture.width && window.height - l->status.height >= picture.height;
    int off_centre = 2 * (l->glass.x - l->stage.x) + l->glass.width - l->stage.width;
    return l->zoom >= 1 && whole == fits && (off_centre == 0 || off_centre == -1) &&
           lies_in(l->glass, l->stage) && lies_in(l->stage, all) && lies_in(l->pane, all) &&
           lies_in(l->status, all) && l->stage.width + l->pane.width == window.width;
}

START_TEST(the_glass_is_whole_and_centred_whenever_it_can_be)
{
    layout_needs needs = needs_of(_i, 1);
    for (int width = 1; width < 2000; width += 7) {
        for (int height = 1; height < 1200; height += 5) {
            layout l = layout_arrange(&needs, (extent){width, height});
            if (!is_sound(&l, needs.picture, (extent){width, height})) {
                ck_abort_msg("in a window of %dx%d", width, height);
            }
        }
    }
}
END_TEST

START_TEST(the_size_for_a_zoom_gives_that_zoom_and_the_pane)
{
    for (int scale = 1; scale <= 2; scale++) {
        for (int zoom = 1; zoom <= 6; zoom++) {
            layout_needs needs = needs_of(_i, scale);
            layout l =
                layout_arrange(&needs, layout_first_size(&needs, zoom, (extent){9999, 9999}));
            ck_assert(l.zoom == zoom || (zoom < scale && l.zoom == scale));
            ck_assert_int_gt(l.pane.width, 0);
        }
    }
}
END_TEST

START_TEST(a_new_window_fits_the_desktop)
{
    static const extent desktops[] = {{640, 480}, {1366, 768}, {1920, 1080}, {3840, 2160}};
    layout_needs needs = needs_of(_i, 1);
    for (size_t i = 0; i < COUNT_OF(desktops); i++) {
        extent size = layout_first_size(&needs, 0, desktops[i]);
        layout l = layout_arrange(&needs, size);
        ck_assert(size.width <= desktops[i].width && size.height <= desktops[i].height);
        ck_assert_int_eq(l.glass.width, needs.picture.width * l.zoom);
        ck_assert_int_ge(l.zoom, desktops[i].height > 1000 ? 2 : 1);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_glass_is_whole_and_centred_whenever_it_can_be, 0,
                        COUNT_OF(panels));
    tcase_add_loop_test(tests, the_size_for_a_zoom_gives_that_zoom_and_the_pane, 0,
                        COUNT_OF(panels) - 1);
    tcase_add_loop_test(tests, a_new_window_fits_the_desktop, 0, COUNT_OF(panels));
}
