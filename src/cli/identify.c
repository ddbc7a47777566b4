#include "cli/common.h"

#include "base/text.h"
#include "capture/formats/matching.h"
#include "playback/identification.h"

#include <string.h>

/* Where the traffic fits two chips alike, the one that the input names comes first. */
static void favour(identification *found, const char *named)
{
    candidate *all = found->candidates;
    for (size_t i = 1; named && i < found->count && all[i].score == all[0].score; i++) {
        if (strcmp(all[i].chip, named) == 0) {
            candidate first = all[0];
            all[0] = all[i];
            all[i] = first;
        }
    }
}

/* The chip's usual one, where the picture does not tell. */
static const char *panel_of(const candidate *c)
{
    return c->panel ? c->panel : lcdemu_list(LCDEMU_PANELS, c->chip, 0)->name;
}

static void print_text(const identification *found)
{
    const candidate *best = found->candidates;
    printf("chip   %s\n", found->is_sure ? best->chip : "(the traffic does not tell)");
    printf("bus    %s\n", *found->bus ? found->bus : "(there is no traffic)");
    if (*found->pins) {
        printf("pins   %s\n", found->pins);
    }
    if (found->is_sure) {
        printf("panel  %s%s\n", panel_of(best), best->panel ? "" : " (the chip's usual one)");
    }
    if (found->count) {
        printf("\n%-9s %5s  %s\n", "candidate", "score", "evidence");
    }
    for (const candidate *c = best; c < best + found->count; c++) {
        printf("%-9s %5d  %s\n", c->chip, c->score, c->evidence);
    }
}

static void add_pins(cJSON *pins, char *list)
{
    for (char *item; (item = text_split(&list, ","));) {
        const char *pin = text_split(&item, "=");
        json_add_text(pins, pin ? pin : "", item);
    }
}

static bool print_json(identification *found)
{
    cJSON *root = cJSON_CreateObject();
    json_add_count(root, "version", 1);
    cJSON *chips = cJSON_AddArrayToObject(root, "chips");
    cJSON_AddBoolToObject(root, "sure", found->is_sure);
    json_add_text(root, "bus", *found->bus ? found->bus : NULL);
    add_pins(cJSON_AddObjectToObject(root, "pins"), found->pins);
    json_add_text(root, "panel", found->count ? panel_of(found->candidates) : NULL);
    cJSON *list = cJSON_AddArrayToObject(root, "candidates");
    for (const candidate *c = found->candidates;
         chips && list && c < found->candidates + found->count; c++) {
        cJSON *entry = cJSON_CreateObject();
        json_add_text(entry, "chip", c->chip);
        json_add_count(entry, "score", (uint64_t)(c->score > 0 ? c->score : 0));
        json_add_text(entry, "panel", c->panel);
        json_add_text(entry, "evidence", c->evidence);
        cJSON_AddItemToArray(list, entry);
        cJSON_AddItemToArray(chips, cJSON_CreateString(c->chip));
    }
    return json_print(stdout, root, true);
}

/* The start of an input tells the chip, but only its end tells whether it is whole. */
static void read_to_end(playback *p, identification *found)
{
    input_item item;
    do {
        inputs_next(&p->inputs, &item);
        if (item.fault) {
            input_faults_add(&p->faults, &p->inputs, &item);
        }
    } while (item.status == SOURCE_EVENT || item.status == SOURCE_FAULT);
    if (item.status == SOURCE_FAILED) {
        found->has_failed = true;
        found->error = *item.error;
    }
}

static bool look(playback *p, identification *found, lcdemu_error *error)
{
    if (!identify_inputs(&p->inputs, p->player, TO_TELL, found)) {
        return fail(error, "out of memory");
    }
    read_to_end(p, found);
    return true;
}

static bool tell(const arguments *args, playback *p, identification *found, lcdemu_error *error)
{
    favour(found, p->inputs.setup->chip);
    if (*found->bus || !found->has_failed) {
        if (!argument(args, "--json")) {
            print_text(found);
        } else if (!print_json(found)) {
            return fail(error, "out of memory");
        }
    }
    return !found->has_failed || fail(error, "%s", found->error.message);
}

static exit_status run(const arguments *args, lcdemu_error *error)
{
    playback p;
    identification found;
    bool good =
        cli_open(args, NULL, &p, error) && look(&p, &found, error) && tell(args, &p, &found, error);
    playback_close(&p);
    return done_if(good);
}

static const option options[] = {
    {"--json", NULL, "print JSON", NULL},
    {0},
};

const command identify_command = {
    .name = "identify",
    .usage = "INPUT...",
    .summary = "Say which chip, bus, pins and panel the traffic seems to be for",
    .examples = "lcdemu identify board.sal\n"
                "lcdemu identify --json --pins sck=D0 board.sr\n",
    .options = {options, display_options, input_options},
    .run = run,
};
