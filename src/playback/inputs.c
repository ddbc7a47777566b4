#include "playback/inputs.h"

#include "base/text.h"
#include "capture/capture.h"
#include "playback/trace_source.h"

#include <errno.h>
#include <string.h>

#define MOST_INPUTS ((size_t)1 << (64 - LCDEMU_PLACE_INPUT_SHIFT))

/* The one place where a file's format is told, from its first bytes: see input_peek(). */
static event_source *open_source(input_chain *in, lcdemu_error *error)
{
    const capture_format *format = NULL;
    in->file->waiter = in->waiter;
    if (!capture_detect(in->file, &format, error)) {
        return NULL;
    }
    capture_options options = {in->pins, in->sample_rate, in->setup,
                               in->reading < in->noted ? NULL : stderr, in->each_edge};
    return format ? capture_open(in->file, format, &options, error)
                  : trace_source_open(in->file, error);
}

static bool is_standard_input(const char *path)
{
    return strcmp(path, "-") == 0;
}

bool inputs_check(const input_chain *in, lcdemu_error *error)
{
    if (in->files.count > MOST_INPUTS) {
        return fail(error, "there may be at most %zu inputs", MOST_INPUTS);
    }
    for (size_t i = 0; i < in->files.count; i++) {
        const char *path = in->files.paths[i];
        if (!is_standard_input(path) && !file_may_read(path)) {
            fail(error, "cannot open: %s", strerror(errno));
            return fail_at(error, format_place(path, 0).text);
        }
    }
    return true;
}

bool inputs_can_repeat(const input_chain *in, lcdemu_error *error)
{
    for (size_t i = 0; i < in->files.count; i++) {
        const char *path = in->files.paths[i];
        file_facts facts;
        if (is_standard_input(path) || (file_look(path, &facts) && facts.kind != ENTRY_FILE)) {
            fail(error, "a stream cannot be read again; save it to a file first");
            return fail_at(error, format_place(input_name(path), 0).text);
        }
    }
    return inputs_check(in, error);
}

static void close_file(input_chain *in)
{
    if (in->source) {
        in->source->close(in->source);
    }
    input_close(in->file);
    in->source = NULL;
    in->file = NULL;
}

void inputs_close(input_chain *in)
{
    close_file(in);
    backlog_clear(&in->backlog);
    in->index = in->reading = 0;
    in->warning.message[0] = '\0';
}

void inputs_rewind(input_chain *in)
{
    in->noted = in->reading + 1;
    inputs_close(in);
}

static source_status next_in_file(input_chain *in, lcdemu_event *event)
{
    if (!in->file) {
        in->file = input_open(in->files.paths[in->reading], &in->error);
        in->source = in->file ? open_source(in, &in->error) : NULL;
    }
    event->place = 0;
    source_status status =
        in->source ? in->source->next(in->source, event, &in->error) : SOURCE_FAILED;
    event->place |= (uint64_t)in->reading << LCDEMU_PLACE_INPUT_SHIFT;
    return status;
}

static void describe_failure(input_chain *in, input_item *item)
{
    if (in->source && in->source->damaged) {
        source_fault *fault = &in->source->fault;
        fault->what = DAMAGED_INPUT;
        snprintf(fault->message, sizeof fault->message, "%.300s", in->error.message);
        text_append(in->error.message, sizeof in->error.message, " [damaged-input]");
        item->fault = fault;
    }
    fail_at(&in->error, inputs_place(in, item->event.place).text);
    item->error = &in->error;
}

static void read_item(input_chain *in, input_item *item)
{
    item->status = SOURCE_END;
    while (in->reading < in->files.count &&
           (item->status = next_in_file(in, &item->event)) == SOURCE_END) {
        in->may_be_cut |= in->source->may_be_cut;
        close_file(in);
        in->reading++;
    }
    item->file = in->reading;
    item->fault = item->status == SOURCE_FAULT ? &in->source->fault : NULL;
    item->error = NULL;
    if (item->status == SOURCE_FAILED) {
        describe_failure(in, item);
    }
}

void inputs_next(input_chain *in, input_item *item)
{
    if (!in->backlog.first || !backlog_take(&in->backlog, item)) {
        read_item(in, item);
    }
    in->index = item->file;
}

bool inputs_look_ahead(input_chain *in, input_item *item)
{
    read_item(in, item);
    return backlog_append(&in->backlog, item);
}

place_text inputs_place(const input_chain *in, uint64_t place)
{
    size_t index = (size_t)(place >> LCDEMU_PLACE_INPUT_SHIFT);
    return format_place(index < in->files.count ? input_name(in->files.paths[index]) : "", place);
}
