#include "chip/diagnostics.h"

#include "chip/chip.h"

#include <stdarg.h>
#include <stdio.h>

static const lcdemu_entry codes[DIAG_CODES] = {
    [DIAG_READ_MISMATCH] = {"read-mismatch", "a read differs from what the input expects"},
    [DIAG_DISPLAY_OFF] = {"display-off", "a picture is taken and the panel shows nothing"},
    [DIAG_UNWRITTEN_RAM] = {"unwritten-ram", "a picture shows RAM that was never written"},
    [DIAG_UNKNOWN_COMMAND] = {"unknown-command", "the chip has no such register or command"},
    [DIAG_BAD_WINDOW] = {"bad-window", "a window or address is outside the RAM or the window"},
    [DIAG_INCOMPLETE] = {"incomplete", "a word, pixel, parameter list or group was cut short"},
    [DIAG_IGNORED_ASLEEP] = {"ignored-asleep", "a write was dropped in sleep, standby or reset"},
    [DIAG_TOO_SOON] = {"too-soon", "a wait that the chip needs was too short"},
    [DIAG_BUS_TIMING] = {"bus-timing", "a cycle, pulse, setup or hold time is beyond its limit"},
    [DIAG_TEARING] = {"tearing", "one frame showed a write part old, part new"},
    [DIAG_OVER_VOLTAGE] = {"over-voltage", "a programmed voltage exceeds the chip's rating"},
    [DIAG_RESERVED_BITS] = {"reserved-bits", "bits that the datasheet fixes have another value"},
    [DIAG_FORBIDDEN_SETTING] = {"forbidden-setting", "the datasheet rules a value or mix out"},
    [DIAG_START_UP_ORDER] = {"start-up-order", "a step of starting up is missing or out of order"},
    [DIAG_SURPLUS_DATA] = {"surplus-data", "a command got more parameters than it takes"},
    [DIAG_WINDOW_OVERRUN] = {"window-overrun", "a write ran past its window and wrapped round"},
    [DIAG_BAD_ACCESS] = {"bad-access", "a read or write that the chip cannot serve just now"},
    [DIAG_WRONG_ADDRESS] = {"wrong-address", "a transaction went to another address or ID"},
    [DIAG_NEVER_SENT] = {"never-sent", "a setting never reached the gate driver"},
    [DIAG_NOT_RESTORED] = {"not-restored", "a register was not set up again after standby"},
    [DIAG_NO_FRAME_PULSE] = {"no-frame-pulse", "a frame pulse or sync signal is missing"},
    [DIAG_CONTRAST] = {"contrast", "the drive voltage makes this glass too faint or too dark"},
    [DIAG_NVM] = {"nvm", "non-volatile memory was programmed, or could not be"},
    [DIAG_HINT] = {"hint", "legal traffic that is a known cause of trouble"},
    [DIAG_WIRING] = {"wiring", "the bits or pins are wrong, not the commands"},
    [DIAG_PIXEL_FORMAT] = {"pixel-format", "the bytes fit the window in another pixel format"},
    [DIAG_WINDOW_UNDERRUN] = {"window-underrun", "writes fall short of their window in a pattern"},
    [DIAG_WRONG_CHIP] = {"wrong-chip", "the traffic is plainly a driver's for another chip"},
    [DIAG_UNDERSAMPLED] = {"undersampled", "a capture was sampled too slowly for its clock"},
    [DIAG_UNDEFINED_LEVEL] = {"undefined-level", "a word was latched while a line was x or U"},
    [DIAG_DAMAGED_INPUT] = {"damaged-input", "an input is empty or cut short"},
};

const lcdemu_entry *diag_code_at(size_t index)
{
    return index < DIAG_CODES ? &codes[index] : NULL;
}

bool diagnostics_have(const diagnostics *list, diag_code code)
{
    const diagnostic *d = list->list;
    while (d < list->list + list->count && d->code != code) {
        d++;
    }
    return d < list->list + list->count;
}

/* The entry that a report is counted under, or NULL if it needs one of its own. */
static diagnostic *find_repeat(diagnostics *d, problem p, const char *format)
{
    diagnostic *last_alike = NULL;
    unsigned variants = 0;
    for (diagnostic *entry = d->list; entry < d->list + d->count; entry++) {
        variants += entry->code == p.code;
        if (entry->code == p.code && entry->public.severity == p.severity) {
            if (entry->key == p.key && entry->format == format) {
                return entry;
            }
            last_alike = entry;
        }
    }
    return variants >= DIAG_VARIANTS ? last_alike : NULL;
}

void report(chip *c, problem p, const char *format, ...)
{
    if (c->untimed && (p.code == DIAG_TOO_SOON || p.code == DIAG_TEARING)) {
        return;
    }
    p.severity = c->cut_off && p.code == DIAG_INCOMPLETE ? LCDEMU_NOTE : p.severity;
    diagnostics *d = &c->diagnostics;
    diagnostic *entry = find_repeat(d, p, format);
    if (entry) {
        entry->public.count++;
        return;
    }
    entry = &d->list[d->count++];
    *entry = (diagnostic){.code = p.code, .key = p.key, .format = format};
    entry->public = (lcdemu_diagnostic){.code = codes[p.code].name,
                                        .severity = p.severity,
                                        .message = entry->message,
                                        .advice = p.advice,
                                        .section = p.section,
                                        .time = c->now,
                                        .place = c->place,
                                        .count = 1};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(entry->message, sizeof entry->message, format, arguments);
    va_end(arguments);
    if (d->handler) {
        d->handler(d->context, &entry->public);
    }
}

void forbid(chip *c, bool condition, const char *section, const char *what, const char *advice)
{
    if (condition) {
        report(c, WARNING(DIAG_FORBIDDEN_SETTING, text_hash(what), section, advice), "%s", what);
    }
}
