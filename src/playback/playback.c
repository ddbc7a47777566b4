#include "playback/playback.h"

#include "base/text.h"
#include "playback/panel_file.h"
#include "trace/names.h"

#include <stdlib.h>

static bool new_player(playback *p, lcdemu_error *error)
{
    lcdemu_player *player = lcdemu_player_create(&p->setup, &p->hooks, error);
    if (!player) {
        return false;
    }
    inputs_close(&p->inputs);
    lcdemu_player_destroy(p->player);
    p->player = player;
    p->inputs.setup = lcdemu_player_setup(player);
    p->faults = (input_faults){.listed = p->faults.listed};
    p->assumptions = (assumptions){0};
    p->in_event = p->over = false;
    return true;
}

bool playback_open(playback *p, const playback_options *options, const lcdemu_player_hooks *hooks,
                   lcdemu_error *error)
{
    *p = (playback){.inputs = {.files = options->files,
                               .pins = options->pins,
                               .sample_rate = options->sample_rate},
                    .faults.listed = options->lists_diagnostics,
                    .chip_optional = options->chip_optional,
                    .setup = options->setup};
    p->hooks = hooks ? *hooks : p->hooks;
    return panel_file_load(&p->setup, &p->panel_text, error) && new_player(p, error) &&
           inputs_check(&p->inputs, error);
}

void playback_close(playback *p)
{
    inputs_close(&p->inputs);
    lcdemu_player_destroy(p->player);
    free(p->panel_text);
    *p = (playback){0};
}

lcdemu_display *playback_display(const playback *p)
{
    return p->player ? lcdemu_player_display(p->player) : NULL;
}

/* No line is to blame for a display that cannot be made: only a missing chip is the file's fault.
 */
static void blame(const playback *p, bool has_line, lcdemu_error *error)
{
    if (has_line) {
        fail_at(error, inputs_place(&p->inputs, p->event.place).text);
    } else if (!p->inputs.setup->chip) {
        text_append(error->message, sizeof error->message, "%s", p->assumptions.remark);
        fail_at(error, inputs_place(&p->inputs, 0).text);
    }
}

static lcdemu_play_status end(playback *p, bool good)
{
    p->over = true;
    return good ? LCDEMU_PLAYED : LCDEMU_PLAY_FAILED;
}

static bool only_reading(const playback *p)
{
    return p->chip_optional && !p->inputs.setup->chip;
}

/* What is wrong with an input comes before what the review makes of its effects. */
static lcdemu_play_status finish(playback *p, lcdemu_error *error)
{
    if (only_reading(p)) {
        return end(p, true);
    }
    input_faults_raise(&p->faults, lcdemu_player_start(p->player, error));
    bool good = playback_display(p) && lcdemu_player_finish(p->player, error);
    if (!good && !p->inputs.setup->chip && p->faults.count) {
        input_faults_fail(&p->faults, &p->inputs, error);
    } else if (!good) {
        blame(p, false, error);
    }
    return end(p, good);
}

static source_status read_event(playback *p, lcdemu_error *error)
{
    input_item item;
    do {
        inputs_next(&p->inputs, &item);
        if (item.fault) {
            input_faults_add(&p->faults, &p->inputs, &item);
            input_faults_raise(&p->faults, playback_display(p));
        }
    } while (item.status == SOURCE_FAULT);
    if (item.status == SOURCE_EVENT) {
        p->event = item.event;
    } else if (item.status == SOURCE_FAILED) {
        p->event.place = item.event.place;
        *error = *item.error;
    }
    return item.status;
}

/* Returns PAUSED with the next event loaded, unless it is all over. */
static lcdemu_play_status load_next(playback *p, lcdemu_error *error)
{
    if (!p->inputs.setup->chip && !p->assumptions.has_looked &&
        !assume_chip(&p->assumptions, &p->inputs, p->player, p->chip_optional, error)) {
        return end(p, false);
    }
    size_t file = p->inputs.index;
    source_status status = read_event(p, error);
    if (status != SOURCE_EVENT) {
        return status == SOURCE_END ? finish(p, error) : end(p, false);
    }
    if (p->inputs.index != file) {
        lcdemu_player_abandon(p->player); /* the file before may have ended within a statement */
    }
    if (only_reading(p) && !event_is_header(&p->event)) {
        return LCDEMU_PLAY_PAUSED;
    }
    if (!event_is_header(&p->event)) {
        tell_assumptions(&p->assumptions, &p->inputs, &p->event);
    }
    if (!lcdemu_player_load(p->player, &p->event, error)) {
        blame(p, playback_display(p) || event_is_header(&p->event), error);
        return end(p, false);
    }
    if (p->faults.count && playback_display(p)) {
        input_faults_raise(&p->faults, playback_display(p));
        lcdemu_set_place(playback_display(p), p->event.place);
    }
    return LCDEMU_PLAY_PAUSED;
}

lcdemu_play_status playback_fetch(playback *p, lcdemu_error *error)
{
    if (p->over) {
        return LCDEMU_PLAYED;
    }
    lcdemu_play_status status = p->in_event ? LCDEMU_PLAY_PAUSED : load_next(p, error);
    p->in_event = status == LCDEMU_PLAY_PAUSED;
    return status;
}

lcdemu_play_status playback_step(playback *p, lcdemu_time until, lcdemu_error *error)
{
    lcdemu_play_status status = playback_fetch(p, error);
    if (status != LCDEMU_PLAY_PAUSED) {
        return status;
    }
    status = lcdemu_player_run(p->player, until, error);
    p->in_event = status == LCDEMU_PLAY_PAUSED;
    if (status == LCDEMU_PLAY_FAILED) {
        blame(p, true, error);
        return end(p, false);
    }
    return LCDEMU_PLAY_PAUSED;
}

lcdemu_play_status playback_run(playback *p, lcdemu_time until, lcdemu_error *error)
{
    lcdemu_play_status status;
    do {
        status = playback_step(p, until, error);
    } while (status == LCDEMU_PLAY_PAUSED && !p->in_event);
    return status;
}
