#include "display/input_fault.h"

#include "display/display.h"

void display_report_input(lcdemu_display *display, const input_fault *fault)
{
    static const diag_code codes[] = {[INPUT_DAMAGED] = DIAG_DAMAGED_INPUT,
                                      [INPUT_UNDERSAMPLED] = DIAG_UNDERSAMPLED,
                                      [INPUT_UNDEFINED_LEVEL] = DIAG_UNDEFINED_LEVEL,
                                      [INPUT_MISWIRED] = DIAG_WIRING,
                                      [INPUT_HINT] = DIAG_HINT};
    report(display_flush(display),
           (problem){codes[fault->kind], fault->severity, fault->key, "", fault->advice}, "%s",
           fault->message);
}

void display_look_for_causes(lcdemu_display *display)
{
    causes_review(&display->causes, display_flush(display));
}
