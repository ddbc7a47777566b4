#include "view/screenshot.h"

#include "image/picture_file.h"
#include "os/file.h"
#include "os/path.h"
#include "os/signal.h"

#include <errno.h>

/* So many refusals are not for single names: the whole folder is one of goldens. */
enum { MOST_SCREENSHOTS = 999999, MOST_REFUSALS = 16 };

/* Creating the file is what claims its name, so two windows cannot take the same. */
static bool claim_name(ledger *files, screenshot_name *name, lcdemu_error *error)
{
    for (int n = 1, refusals = 0; n <= MOST_SCREENSHOTS && refusals < MOST_REFUSALS; n++) {
        snprintf(name->text, sizeof name->text, "lcdemu-%04d.png", n);
        if (file_look(name->text, &(file_facts){0})) {
            continue;
        }
        if (files && !ledger_add_output(files, "a screenshot", name->text, error)) {
            refusals++;
            continue;
        }
        FILE *file = file_open(name->text, TO_CREATE);
        if (file) {
            fclose(file);
            return true;
        }
        bool taken = errno == EEXIST;
        if (!fail_on_path(error, name->text, "cannot create") && !taken) {
            break;
        }
    }
    return false;
}

bool screenshot_save(const lcdemu_picture *picture, ledger *files, screenshot_name *name,
                     lcdemu_error *error)
{
    signal_hold(); /* or the empty file could stay */
    bool claimed = claim_name(files, name, error);
    bool good = claimed && picture_store(name->text, picture, 1, error);
    if (claimed && !good) {
        file_remove(name->text);
    }
    signal_release();
    return good;
}
