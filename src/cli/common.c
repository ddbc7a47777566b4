#include "cli/common.h"

#include "base/text.h"
#include "base/units.h"

#include <string.h>

const option display_options[] = {
    {"--chip", "NAME", "the controller, if the trace does not name it", NULL},
    {"--bus", "NAME", "its interface, like 8080-8, spi4 or i2c", NULL},
    {"--panel", "NAME|FILE.json", "the glass; overrides the trace", NULL},
    {"--look", "ideal|real", "exact levels, or voltages, tint and response time", NULL},
    {"--set", "KEY=VALUE", "a strap or condition, like osc=250kHz; may be repeated", NULL},
    {0},
};

const option input_options[] = {
    {"--pins", "PIN=CHANNEL,...", "a capture's channels, where their names do not tell", NULL},
    {"--sample-rate", "RATE", "a capture's, like 24MHz, where the file does not tell", NULL},
    {0},
};

const option diagnostic_options[] = {
    {"--allow", "CODE,...", "silence these diagnostics; see 'lcdemu list codes'", NULL},
    {"--deny", "CODE,...", "make these diagnostics errors", NULL},
    {0},
};

bool cli_setup(const arguments *args, lcdemu_setup *setup, lcdemu_error *error)
{
    const char *look = argument(args, "--look");
    *setup = (lcdemu_setup){
        .chip = argument(args, "--chip"),
        .bus = argument(args, "--bus"),
        .panel = argument(args, "--panel"),
        .settings = args->settings,
        .look = look && text_same(look, "real") ? LCDEMU_REAL : LCDEMU_IDEAL,
    };
    if (!look || text_same(look, "real") || text_same(look, "ideal")) {
        return true;
    }
    suggestion known = {.typed = look};
    suggestion_offer(&known, "ideal");
    suggestion_offer(&known, "real");
    return suggestion_fail(&known, "look", error);
}

bool cli_playback_options(const arguments *args, playback_options *options, lcdemu_error *error)
{
    *options = (playback_options){.files = args->words, .pins = argument(args, "--pins")};
    if (!args->words.count) {
        return fail(error, "no input is named; usage: lcdemu %s %s", args->command->name,
                    args->command->usage);
    }
    const char *rate = argument(args, "--sample-rate");
    if (rate && !parse_frequency(rate, &options->sample_rate)) {
        return fail(error, "--sample-rate takes a frequency like 24MHz, not '%.40s'", rate);
    }
    return cli_setup(args, &options->setup, error);
}

bool cli_open(const arguments *args, const lcdemu_player_hooks *hooks, playback *p,
              lcdemu_error *error)
{
    playback_options options;
    *p = (playback){0};
    return cli_playback_options(args, &options, error) && playback_open(p, &options, hooks, error);
}

bool cli_play(const arguments *args, const lcdemu_player_hooks *hooks, playback *p,
              lcdemu_error *error)
{
    return cli_open(args, hooks, p, error) &&
           playback_run(p, LCDEMU_FOREVER, error) == LCDEMU_PLAYED;
}

bool cli_diagnostic_rules(const arguments *args, diagnostic_rules *rules, lcdemu_error *error)
{
    *rules = (diagnostic_rules){.strict = argument(args, "--strict") != NULL};
    return cli_add_rules(args, rules, error);
}

bool cli_add_rules(const arguments *args, diagnostic_rules *rules, lcdemu_error *error)
{
    for (size_t i = 0; i < args->option_count; i++) {
        const given_option *given = &args->options[i];
        bool allow = strcmp(given->option->name, "--allow") == 0;
        bool deny = strcmp(given->option->name, "--deny") == 0;
        if ((allow || deny) && !diagnostic_rules_add(rules, given->value, allow, error)) {
            return false;
        }
    }
    return true;
}

const char *cli_output(const arguments *args, lcdemu_error *error)
{
    const char *path = argument(args, "--output");
    if (!path) {
        fail(error, "-o is missing; usage: lcdemu %s %s", args->command->name,
             args->command->usage);
    }
    return path;
}

const lcdemu_figure *cli_figure(lcdemu_display *display, const char *name)
{
    const lcdemu_figure *figure = NULL;
    for (size_t i = 0; (figure = lcdemu_get_figure(display, i)); i++) {
        if (strcmp(figure->name, name) == 0) {
            break;
        }
    }
    return figure;
}
