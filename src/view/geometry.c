#include "view/geometry.h"

bool area_holds(area a, point p)
{
    return p.x >= a.x && p.x < a.x + a.width && p.y >= a.y && p.y < a.y + a.height;
}

area area_inset(area a, int x, int y)
{
    return (area){a.x + x, a.y + y, MOST(a.width - 2 * x, 0), MOST(a.height - 2 * y, 0)};
}

area area_centred(area within, extent size)
{
    int width = LEAST(size.width, within.width);
    int height = LEAST(size.height, within.height);
    return (area){within.x + (within.width - width) / 2, within.y + (within.height - height) / 2,
                  width, height};
}

area area_cut_top(area *a, int height)
{
    area strip = {a->x, a->y, a->width, LEAST(height, a->height)};
    a->y += strip.height;
    a->height -= strip.height;
    return strip;
}

area area_cut_bottom(area *a, int height)
{
    height = LEAST(height, a->height);
    a->height -= height;
    return (area){a->x, a->y + a->height, a->width, height};
}

area area_cut_left(area *a, int width)
{
    area strip = {a->x, a->y, LEAST(width, a->width), a->height};
    a->x += strip.width;
    a->width -= strip.width;
    return strip;
}

area area_cut_right(area *a, int width)
{
    width = LEAST(width, a->width);
    a->width -= width;
    return (area){a->x + a->width, a->y, width, a->height};
}

area area_common(area a, area b)
{
    point from = {MOST(a.x, b.x), MOST(a.y, b.y)};
    point to = {LEAST(a.x + a.width, b.x + b.width), LEAST(a.y + a.height, b.y + b.height)};
    return (area){from.x, from.y, MOST(to.x - from.x, 0), MOST(to.y - from.y, 0)};
}
