#include "playback/inputs.h"

#include "base/text.h"
#include "capture/capture.h"
#include "playback/trace_source.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define MOST_INPUTS ((size_t)1 << (64 - LCDEMU_PLACE_INPUT_SHIFT))

/* The one place where a file's format is told, from its first bytes: see input_peek(). */
static event_source *open_source(input_chain *in, lcdemu_error *error)
{
    const capture_format *format = NULL;
    in->file->waiter = in->waiter;
    if (!capture_detect(in->file, &format, error)) {
        return NULL;
    }
    capture_options options = {in->pins, in->sample_rate, in->setup, stderr, in->each_edge};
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
        if (!is_standard_input(path) && access(path, R_OK) != 0) {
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
        struct stat status;
        if (is_standard_input(path) || (stat(path, &status) == 0 && !S_ISREG(status.st_mode))) {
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
    in->index = 0;
    in->warning.message[0] = '\0';
}

static lcdemu_parse_status next_in_file(input_chain *in, lcdemu_event *event, lcdemu_error *error)
{
    if (!in->file) {
        in->file = input_open(in->files.paths[in->index], error);
        in->source = in->file ? open_source(in, error) : NULL;
    }
    event->place = 0;
    lcdemu_parse_status status =
        in->source ? in->source->next(in->source, event, error) : LCDEMU_PARSE_FAILED;
    event->place |= (uint64_t)in->index << LCDEMU_PLACE_INPUT_SHIFT;
    return status;
}

lcdemu_parse_status inputs_next(input_chain *in, lcdemu_event *event, lcdemu_error *error)
{
    for (; in->index < in->files.count; in->index++) {
        lcdemu_parse_status status = next_in_file(in, event, error);
        if (status == LCDEMU_PARSED) {
            return status;
        }
        if (status == LCDEMU_PARSE_CUT_SHORT) {
            in->cut_short = true;
            fail(&in->warning, "%s: warning: %s", inputs_place(in, event->place).text,
                 error->message);
            fprintf(stderr, "%s\n", in->warning.message);
        } else if (status != LCDEMU_PARSE_END) {
            fail_at(error, inputs_place(in, event->place).text);
            return LCDEMU_PARSE_FAILED;
        }
        close_file(in);
    }
    return LCDEMU_PARSE_END;
}

place_text inputs_place(const input_chain *in, uint64_t place)
{
    size_t index = (size_t)(place >> LCDEMU_PLACE_INPUT_SHIFT);
    return format_place(index < in->files.count ? input_name(in->files.paths[index]) : "", place);
}
