/* The glass is whole, centred and as large as fits, for any panel in any window; zoom and pan. */
#include "base/text.h"
#include "support/test.h"
#include "view/camera.h"
#include "view/layout.h"

static const extent panels[] = {{176, 220}, {320, 480}, {320, 240}, {512, 162}, {96, 16}};

static layout_needs needs_of(int panel, int scale, int zoom)
{
    return (layout_needs){{8 * scale, 18 * scale}, panels[panel], zoom, true, 0};
}

static camera camera_for(const layout_needs *needs, const layout *l)
{
    camera c = {0};
    camera_aim(&c, l->stage, needs->cell.width, needs->picture);
    return c;
}

static bool lies_in(area inner, area outer)
{
    return inner.width >= 0 && inner.height >= 0 && inner.x >= outer.x && inner.y >= outer.y &&
           inner.x + inner.width <= outer.x + outer.width &&
           inner.y + inner.height <= outer.y + outer.height;
}

static bool is_sound(const layout_needs *needs, extent window)
{
    layout l = layout_arrange(needs, window);
    camera c = camera_for(needs, &l);
    area all = {0, 0, window.width, window.height};
    bool fits = window.width >= needs->picture.width &&
                window.height - l.status.height - l.timeline.height >= needs->picture.height;
    int off_centre = 2 * (c.glass.x - l.stage.x) + c.glass.width - l.stage.width;
    return (c.zoom >= 1) == fits && (!fits || c.zoom == (int)c.zoom) && off_centre <= 0 &&
           off_centre >= -2 && lies_in(c.glass, l.stage) && lies_in(l.stage, all) &&
           lies_in(l.pane, all) && lies_in(l.timeline, all) && lies_in(l.status, all) &&
           l.stage.width + l.pane.width == window.width;
}

START_TEST(the_glass_is_whole_and_centred_in_any_window)
{
    layout_needs needs = needs_of(_i, 1, 0);
    for (int width = 240; width < 2600; width += 7) {
        for (int height = 120; height < 1400; height += 5) {
            if (!is_sound(&needs, (extent){width, height})) {
                ck_abort_msg("in a window of %dx%d", width, height);
            }
        }
    }
}
END_TEST

START_TEST(the_size_for_a_zoom_gives_that_zoom_and_both_lists)
{
    for (int zoom = 3; zoom <= 6; zoom++) {
        layout_needs needs = needs_of(_i, 1, zoom);
        layout l = layout_arrange(&needs, layout_first_size(&needs, (extent){9999, 9999}));
        ck_assert_int_eq((int)camera_for(&needs, &l).zoom, zoom);
        ck_assert_int_gt(l.register_width, 0);
    }
}
END_TEST

START_TEST(a_new_window_fits_the_desktop)
{
    static const extent desktops[] = {{1024, 768}, {1366, 768}, {1920, 1080}, {3840, 2160}};
    layout_needs needs = needs_of(_i, 1, 0);
    for (size_t i = 0; i < COUNT_OF(desktops); i++) {
        extent size = layout_first_size(&needs, desktops[i]);
        layout l = layout_arrange(&needs, size);
        ck_assert(size.width <= desktops[i].width && size.height <= desktops[i].height);
        ck_assert(camera_for(&needs, &l).zoom >= 1 && l.pane.width > 0);
    }
}
END_TEST

START_TEST(the_wheel_zooms_about_the_pointer_and_a_drag_stops_at_the_edge)
{
    area stage = {0, 30, 600, 700};
    point pointer = {250, 300};
    point before;
    point after;
    camera c = {0};
    camera_aim(&c, stage, 8, panels[0]);
    ck_assert(camera_pixel_at(&c, pointer, &before));
    camera_zoom(&c, 4, pointer);
    camera_aim(&c, stage, 8, panels[0]);
    ck_assert(c.zoom > 2 * c.fit && camera_pixel_at(&c, pointer, &after));
    ck_assert(before.x == after.x && before.y == after.y);

    camera_pan(&c, (point){9999, 9999});
    camera_aim(&c, stage, 8, panels[0]);
    ck_assert(c.glass.x >= 7 && c.glass.x <= 8 && c.glass.y >= 37 && c.glass.y <= 38);
    camera_zoom(&c, -20, pointer);
    camera_aim(&c, stage, 8, panels[0]);
    ck_assert(c.zoom == 3 && lies_in(c.glass, stage));
}
END_TEST

void add_tests(TCase *tests)
{
    int count = (int)COUNT_OF(panels);
    tcase_add_loop_test(tests, the_glass_is_whole_and_centred_in_any_window, 0, count);
    tcase_add_loop_test(tests, the_size_for_a_zoom_gives_that_zoom_and_both_lists, 0, count);
    tcase_add_loop_test(tests, a_new_window_fits_the_desktop, 0, count);
    tcase_add_test(tests, the_wheel_zooms_about_the_pointer_and_a_drag_stops_at_the_edge);
}
