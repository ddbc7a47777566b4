#include "compare/goldens.h"

#include "os/file.h"
#include "os/path.h"

bool golden_is_folder(const char *path)
{
    file_facts facts;
    return file_look(path, &facts) ? facts.kind == ENTRY_FOLDER
                                   : !path_has_suffix(path, PNG_SUFFIX);
}

bool goldens_enter(ledger *files, const char *golden, const char *diff_folder, lcdemu_error *error)
{
    return (golden_is_folder(golden) ? ledger_add_golden_folder : ledger_add_golden)(files, golden,
                                                                                     error) &&
           (!diff_folder ||
            ledger_add_output_folder(files, "--diff", diff_folder, DIFF_SUFFIX, error));
}
