#include "families/commands.h"

#include <stdio.h>

const char *command_name(const commands *cs)
{
    const reg *r = cs->current;
    if (!r) {
        return NULL;
    }
    return r->name_if_set && cs->code != r->code ? r->name_if_set : r->name;
}

/* A register that is read back needs no parameters. */
static void report_cut_short(chip *c, commands *cs, const char *instead)
{
    bool usual = cs->current->flags & COMMAND_MAY_BE_SHORT;
    unsigned optional = cs->current->flags / COMMAND_OPTIONAL & 3;
    if ((usual && cs->reads) || cs->received + optional >= cs->current->parameters) {
        return;
    }
    problem p = {DIAG_INCOMPLETE, usual ? LCDEMU_NOTE : LCDEMU_WARNING, cs->code,
                 cs->current->section, "send every parameter, with D/C (A0) high"};
    report(c, p, "%s (%s) got %u of %u parameters; %s", reg_id_of(c, cs->code).text,
           command_name(cs), cs->received, cs->current->parameters, instead);
}

static NEVER_INLINE void report_interrupted(chip *c, commands *cs, unsigned code)
{
    char instead[80];
    snprintf(instead, sizeof instead,
             "the next byte, %02Xh, came with D/C (A0) low and was run as a command", code & 0xff);
    report_cut_short(c, cs, instead);
}

static NEVER_INLINE void tell_command(chip *c, const commands *cs)
{
    CHIP_NOTIFY(c, LCDEMU_SAW_COMMAND, .id = reg_id_of(c, cs->code).text, .value = cs->code,
                .name = command_name(cs));
}

void command_begin(chip *c, commands *cs, unsigned code)
{
    chip_end_ram_access(c);
    if (command_wants_more(cs)) {
        report_interrupted(c, cs, code);
    }
    const reg *r = reg_find(c, code);
    unsigned flags = r ? r->flags : 0;
    c->command = flags & REG_ANY_TABLE ? code & 0xff : code;
    c->talk = TALK_NEVER;
    c->dummy_clocks = 0;
    *cs = (commands){.any = true, .code = c->command, .current = r};
    if (c->listener) {
        tell_command(c, cs);
    }
    if (flags & COMMAND_PLAIN && r->parameters) {
        cs->plain = r->parameters;
    } else if (flags & COMMAND_PLAIN) {
        r->written(c);
    } else if (r) {
        reg_write(c, r, 0, code & 0xff, r->parameters == 0);
    }
}

void command_parameter(chip *c, commands *cs, unsigned value)
{
    const reg *r = cs->current;
    CHIP_NOTIFY(c, LCDEMU_SAW_PARAMETER, .value = value);
    if (!cs->any) {
        report(c,
               WARNING(DIAG_SURPLUS_DATA, 0, c->model->sections.bus,
                       "check the D/C line, and that commands are sent with it low"),
               "data came before any command, and is ignored");
    } else if (r && cs->received < r->parameters) {
        cs->received++;
        reg_write(c, r, cs->received, value, cs->received == r->parameters);
    } else if (r) {
        report(c,
               NOTE(DIAG_SURPLUS_DATA, cs->code, r->section,
                    "leave it out; if it is meant as a command, send it with D/C (A0) low"),
               "%s (%s) takes %u parameter%s; a further byte, %02Xh, is ignored",
               reg_id_of(c, cs->code).text, command_name(cs), r->parameters,
               r->parameters == 1 ? "" : "s", value);
    }
}

void command_finish(chip *c, commands *cs)
{
    if (command_wants_more(cs)) {
        report_cut_short(c, cs, "the traffic ended");
    }
}
