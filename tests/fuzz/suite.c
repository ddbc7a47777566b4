/* A suite file. It is only parsed: its cases name files. */
#include "compare/suite.h"
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *text = as_text(data, size);
    suite s = {0};
    lcdemu_error error;
    suite_parse(&s, text, "folder/suite.json", &error);
    suite_free(&s);
    free(text);
    return 0;
}
