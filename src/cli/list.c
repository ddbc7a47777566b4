#include "cli/common.h"

#include "base/text.h"

#include <lcdemu/inspect.h>
#include <string.h>

enum { TABLE_COLUMNS = 8 };

static void print_entries(lcdemu_topic topic, const char *chip, const char *indent)
{
    const lcdemu_entry *entry = NULL;
    for (size_t i = 0; (entry = lcdemu_list(topic, chip, i)); i++) {
        printf("%s%-18s %s\n", indent, entry->name, entry->summary);
    }
}

static const char *bus_mark(const char *chip, const char *bus)
{
    const lcdemu_entry *entry = NULL;
    for (size_t i = 0; (entry = lcdemu_list(LCDEMU_BUSES, chip, i)); i++) {
        if (strcmp(entry->name, bus) == 0) {
            return i == 0 ? "default" : "yes";
        }
    }
    return "-";
}

/* A row of the table of chips against buses; its heading if `bus` is NULL. */
static void print_row(const char *bus, size_t first)
{
    const lcdemu_entry *chip = NULL;
    printf("%-10s", bus ? bus : "bus");
    for (size_t i = 0; i < TABLE_COLUMNS && (chip = lcdemu_list(LCDEMU_CHIPS, NULL, first + i));
         i++) {
        printf(" %9s", bus ? bus_mark(chip->name, bus) : chip->name);
    }
    putchar('\n');
}

static void print_table(void)
{
    const lcdemu_entry *bus = NULL;
    for (size_t first = 0; lcdemu_list(LCDEMU_CHIPS, NULL, first); first += TABLE_COLUMNS) {
        fputs(first ? "\n" : "", stdout);
        print_row(NULL, first);
        for (size_t i = 0; (bus = lcdemu_list(LCDEMU_BUSES, NULL, i)); i++) {
            print_row(bus->name, first);
        }
    }
}

typedef struct topic {
    const char *name;
    lcdemu_topic topic;
    bool of_chip;
} topic;

static const topic topics[] = {
    {"chips", LCDEMU_CHIPS, false},  {"buses", LCDEMU_BUSES, true},
    {"panels", LCDEMU_PANELS, true}, {"settings", LCDEMU_SETTINGS, true},
    {"codes", LCDEMU_CODES, false},
};

static void print_chip(const lcdemu_entry *chip, const topic *only)
{
    printf("%s: %s\n", chip->name, chip->summary);
    for (const topic *t = topics; t < topics + COUNT_OF(topics); t++) {
        if (t->of_chip && (!only || t == only)) {
            printf("  %s%s:\n", t->name, t->topic == LCDEMU_SETTINGS ? "" : " (default first)");
            print_entries(t->topic, chip->name, "    ");
        }
    }
    putchar('\n');
}

static void print(const topic *only, const char *chip_name)
{
    if (only && !only->of_chip) {
        print_entries(only->topic, NULL, "");
        return;
    }
    const lcdemu_entry *chip = NULL;
    for (size_t i = 0; (chip = lcdemu_list(LCDEMU_CHIPS, NULL, i)); i++) {
        if (!chip_name || strcmp(chip_name, chip->name) == 0) {
            print_chip(chip, only);
        }
    }
    if (!chip_name && (!only || only->topic == LCDEMU_BUSES)) {
        print_table();
    }
}

/* A word is a topic or a chip. */
static bool read_word(const char *word, const topic **only, const char **chip, lcdemu_error *error)
{
    suggestion known = {.typed = word};
    for (const topic *t = topics; t < topics + COUNT_OF(topics); t++) {
        if (text_same(word, t->name)) {
            *only = t;
            return true;
        }
        suggestion_offer(&known, t->name);
    }
    for (size_t i = 0; lcdemu_list(LCDEMU_CHIPS, NULL, i); i++) {
        suggestion_offer(&known, lcdemu_list(LCDEMU_CHIPS, NULL, i)->name);
    }
    *chip = lcdemu_chip_name(word);
    return *chip || suggestion_fail(&known, "topic or chip", error);
}

static exit_status run(const arguments *args, lcdemu_error *error)
{
    const topic *only = NULL;
    const char *chip = NULL;
    bool good =
        !argument(args, "--chip") || read_word(argument(args, "--chip"), &only, &chip, error);
    for (size_t i = 0; good && i < args->words.count; i++) {
        good = read_word(args->words.paths[i], &only, &chip, error);
    }
    if (good) {
        print(only, chip);
    }
    return done_if(good);
}

static const option options[] = {
    {"--chip", "NAME", "only this chip", NULL},
    {0},
};

const command list_command = {
    .name = "list",
    .usage = "[chips|buses|panels|settings|codes] [CHIP]",
    .summary = "List the chips with their buses, panels and settings, or the diagnostic codes",
    .examples = "lcdemu list\n"
                "lcdemu list panels st75256\n"
                "lcdemu list codes\n",
    .options = {options},
    .run = run,
};
