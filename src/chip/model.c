/* What follows from a model's description. */
#include "chip/chip.h"

#include <stdio.h>
#include <string.h>

/* The length of the longest of `words`, which have spaces between, that `name` begins with. */
static size_t longest_start(const char *words, const char *name)
{
    size_t longest = 0;
    while (words && *words) {
        char word[24];
        size_t length = strcspn(words, " ");
        snprintf(word, sizeof word, "%.*s", (int)length, words);
        longest = length > longest && text_starts(name, word) ? length : longest;
        words += length + (words[length] == ' ');
    }
    return longest;
}

bool model_offers(const model *m, const bus_type *type)
{
    return m->families & type->family && (type->bits == 8 || m->widths & WIDTH(type->bits));
}

const reg *model_ram_command(const model *m)
{
    const reg *r = m->registers;
    while (r->name && !(r->flags & REG_RAM)) {
        r++;
    }
    return r->name ? r : NULL;
}

bool model_is_named(const model *m, const char *name)
{
    return text_same(name, m->entry.name) ||
           (*name && longest_start(m->aliases, name) == strlen(name));
}

size_t model_kinship(const model *m, const char *name)
{
    return text_starts(name, m->entry.name) ? strlen(m->entry.name)
                                            : longest_start(m->family, name);
}

void blank_if(remark *missing, bool condition, const char *what)
{
    if (condition) {
        text_append(missing->text, sizeof missing->text, "%s%s", missing->text[0] ? "; " : "",
                    what);
    }
}

bool chip_is_lit(const chip *c)
{
    remark missing;
    missing.text[0] = '\0';
    c->model->why_blank(c, &missing);
    return missing.text[0] == '\0';
}
