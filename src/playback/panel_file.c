#include "playback/panel_file.h"

#include "base/place.h"
#include "base/text.h"
#include "os/path.h"
#include "playback/text_file.h"

#include <string.h>

enum { LARGEST_PANEL_FILE = 1024 * 1024 };

bool panel_is_file(const char *panel)
{
    return panel && (path_has_suffix(panel, ".json") || path_name(panel) != panel);
}

bool panel_file_load(lcdemu_setup *setup, char **text, lcdemu_error *error)
{
    *text = NULL;
    if (setup->panel_file || !panel_is_file(setup->panel)) {
        return true;
    }
    *text = text_file_read(setup->panel, LARGEST_PANEL_FILE, error);
    if (!*text) {
        return false;
    }
    if ((*text)[strspn(*text, " \t\r\n")] != '{') {
        fail(error, "a panel file holds one JSON object, which starts with '{'");
        return fail_at(error, format_place(setup->panel, 0).text);
    }
    setup->panel_file = setup->panel;
    setup->panel = *text;
    return true;
}
