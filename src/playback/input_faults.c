#include "playback/input_faults.h"

#include "base/text.h"
#include "playback/diagnostics.h"

static const char *const codes[] = {[INPUT_DAMAGED] = "damaged-input",
                                    [INPUT_UNDERSAMPLED] = "undersampled",
                                    [INPUT_UNDEFINED_LEVEL] = "undefined-level",
                                    [INPUT_MISWIRED] = "wiring",
                                    [INPUT_HINT] = "hint"};

static void tell(input_faults *f, input_chain *in, const input_item *item)
{
    const source_fault *fault = item->fault;
    f->told = f->file == item->file ? f->told : 0;
    f->file = item->file;
    if (f->told >> fault->what.kind & 1) {
        return;
    }
    f->told |= UINT64_C(1) << fault->what.kind;
    fail(&in->warning, "%s: %s: %s [%s]", inputs_place(in, item->event.place).text,
         severity_name(fault->what.severity), fault->message, codes[fault->what.kind]);
    fprintf(stderr, "%s\n    %s\n", in->warning.message, fault->what.advice);
}

void input_faults_add(input_faults *f, input_chain *in, const input_item *item)
{
    in->cut_short |= item->fault->what.kind == INPUT_DAMAGED;
    if (!f->listed && item->status == SOURCE_FAULT) {
        tell(f, in, item);
    }
    if (f->count < MOST_WAITING_FAULTS) {
        f->places[f->count] = item->event.place;
        f->waiting[f->count++] = *item->fault;
    }
}

bool input_faults_fail(const input_faults *f, const input_chain *in, lcdemu_error *error)
{
    return fail(error, "%s: %s, so no chip is named or can be told [%s]",
                inputs_place(in, f->places[0]).text, f->waiting[0].message,
                codes[f->waiting[0].what.kind]);
}

lcdemu_diagnostic input_faults_diagnostic(const input_faults *f, size_t index)
{
    const input_fault *what = &f->waiting[index].what;
    return (lcdemu_diagnostic){
        codes[what->kind],         what->severity, f->waiting[index].message, what->advice, "",
        .place = f->places[index], .count = 1};
}

void input_faults_raise(input_faults *f, lcdemu_display *display)
{
    if (!display) {
        return;
    }
    for (size_t i = 0; i < f->count; i++) {
        input_fault fault = f->waiting[i].what;
        fault.message = f->waiting[i].message;
        fault.key += (unsigned)(f->places[i] >> LCDEMU_PLACE_INPUT_SHIFT)
                     << 8; /* each file its own */
        lcdemu_set_place(display, f->places[i]);
        display_report_input(display, &fault);
    }
    f->count = 0;
}
