/* What the recipe in docs/client.md needs of LVGL 9. It draws red above green, once. */
#ifndef LVGL_H
#define LVGL_H

#include <stdint.h>

typedef enum { LV_INDEV_STATE_RELEASED, LV_INDEV_STATE_PRESSED } lv_indev_state_t;
enum { LV_COLOR_FORMAT_RGB565, LV_DISPLAY_RENDER_MODE_PARTIAL, LV_INDEV_TYPE_POINTER };

typedef struct {
    int32_t x1, y1, x2, y2;
} lv_area_t;

typedef struct {
    struct {
        int32_t x, y;
    } point;
    lv_indev_state_t state;
} lv_indev_data_t;

typedef struct lv_display_t {
    int32_t width, height, rows, next_row;
    uint16_t *buffer;
    void (*flush)(struct lv_display_t *, const lv_area_t *, uint8_t *);
} lv_display_t;

typedef struct lv_indev_t {
    void (*read)(struct lv_indev_t *, lv_indev_data_t *);
} lv_indev_t;

static lv_display_t the_display;
static lv_indev_t the_pointer;

#define lv_init() (void)0
#define lv_tick_inc(ms) (void)(ms)
#define lv_display_create(w, h) (the_display.width = (w), the_display.height = (h), &the_display)
#define lv_display_set_color_format(d, format) (void)(format)
#define lv_display_set_buffers(d, first, second, size, mode)                                       \
    ((d)->buffer = (uint16_t *)(first), (d)->rows = (size) / 2 / (d)->width, (void)(mode))
#define lv_display_set_flush_cb(d, callback) ((d)->flush = (callback))
#define lv_display_flush_ready(d) ((d)->next_row += (d)->rows)
#define lv_indev_create() (&the_pointer)
#define lv_indev_set_type(device, type) (void)(type)
#define lv_indev_set_read_cb(device, callback) ((device)->read = (callback))

static uint32_t lv_area_get_size(const lv_area_t *area)
{
    return (uint32_t)((area->x2 - area->x1 + 1) * (area->y2 - area->y1 + 1));
}

static void lv_draw_sw_rgb565_swap(void *buffer, uint32_t count)
{
    for (uint16_t *pixel = (uint16_t *)buffer; count--; pixel++) {
        *pixel = (uint16_t)(*pixel << 8 | *pixel >> 8);
    }
}

static void lv_timer_handler(void)
{
    lv_display_t *d = &the_display;
    if (d->next_row < d->height) {
        lv_indev_data_t pointer;
        lv_area_t area = {0, d->next_row, d->width - 1, d->next_row + d->rows - 1};
        for (uint32_t i = 0; i < lv_area_get_size(&area); i++) {
            d->buffer[i] = d->next_row < d->height / 2 ? 0xf800 : 0x07e0;
        }
        the_pointer.read(&the_pointer, &pointer);
        d->flush(d, &area, (uint8_t *)d->buffer);
    }
}

#endif
