#include "view/screenshot.h"

#include "base/text.h"
#include "image/picture_file.h"

#include <errno.h>
#include <string.h>

enum { MOST_SCREENSHOTS = 999999 };

/* Creating the file is what claims its name, so two windows cannot take the same. */
static FILE *create_next(screenshot_name *name)
{
    FILE *file = NULL;
    errno = EEXIST;
    for (int n = 1; !file && errno == EEXIST && n <= MOST_SCREENSHOTS; n++) {
        snprintf(name->text, sizeof name->text, "lcdemu-%04d.png", n);
        file = fopen(name->text, "wbx");
    }
    return file;
}

bool screenshot_save(const lcdemu_picture *picture, screenshot_name *name, lcdemu_error *error)
{
    FILE *file = create_next(name);
    if (!file) {
        return fail(error, "%s: cannot create: %s", name->text, strerror(errno));
    }
    bool good = picture_write(file, picture, 1) && !ferror(file);
    if (fclose(file) != 0 || !good) {
        fail(error, "%s: cannot write: %s", name->text, strerror(errno));
        remove(name->text);
        return false;
    }
    return true;
}
