#include "cli/help.h"

#include "base/text.h"
#include "cli/common.h"

#include <string.h>

enum { OPTION_COLUMN = 24 };

static void print_options(FILE *stream, const option *list)
{
    for (const option *o = list; o && o->name; o++) {
        char left[80] = "";
        text_append(left, sizeof left, "%s%s%s %s", o->alias ? o->alias : "", o->alias ? ", " : "",
                    o->name, o->value ? o->value : "");
        fprintf(stream, "  %-*s %s\n", OPTION_COLUMN, left, o->help);
    }
}

static void print_examples(FILE *stream, const char *lines, size_t most)
{
    for (; lines && *lines && most > 0; most--) {
        size_t size = strcspn(lines, "\n");
        fprintf(stream, "  %.*s\n", (int)size, lines);
        lines += size + (lines[size] == '\n');
    }
}

static void print_command(FILE *stream, const command *c)
{
    fprintf(stream, "Usage: lcdemu %s %s\n\n%s.\n\nOptions:\n", c->name, c->usage, c->summary);
    for (size_t i = 0; i < MOST_OPTION_LISTS; i++) {
        print_options(stream, c->options[i]);
    }
    print_options(stream, general_options);
    fputs("\nExamples:\n", stream);
    print_examples(stream, c->examples, SIZE_MAX);
}

static void print_program(FILE *stream)
{
    fputs("Usage: lcdemu [COMMAND] [OPTION]... INPUT...\n\n"
          "Emulates an LCD controller and its glass from the traffic on its bus. An input is a\n"
          "trace or a capture, '-' is standard input, and several play one after another.\n\n"
          "Commands:\n",
          stream);
    for (size_t i = 0; command_at(i); i++) {
        fprintf(stream, "  %-9s %s\n", command_at(i)->name, command_at(i)->summary);
    }
    fputs("\nOptions (for those of a command: lcdemu COMMAND --help):\n", stream);
    print_options(stream, display_options);
    print_options(stream, input_options);
    print_options(stream, general_options);
    fputs("\nExamples:\n", stream);
    for (size_t i = 0; command_at(i); i++) {
        print_examples(stream, command_at(i)->examples, 1);
    }
    fputs("\nExit status: 0 done, 1 a comparison or check failed, 2 bad usage or input.\n", stream);
}

void help_print(FILE *stream, const command *c)
{
    if (c) {
        print_command(stream, c);
    } else {
        print_program(stream);
    }
}
