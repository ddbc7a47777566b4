/* The system interface of the page-addressed chips. */
#include "families/paged.h"

enum { FIRST_ADDRESS = 0x3c };

void paged_power_on(chip *c, const paged_traits *traits)
{
    paged *p = (paged *)c;
    p->traits = traits;
    c->register_files[0] = &p->r;
}

void paged_strap_address(chip *c, double address, unsigned count)
{
    c->address = address == SETTING_UNSET ? FIRST_ADDRESS : (unsigned)address;
    c->address_mask = address == SETTING_UNSET ? 0x80 - count : 0x7f;
}

/* A chip without 20h and 21h is always in page mode, with all columns in its window. */
void paged_reset(chip *c)
{
    paged *p = (paged *)c;
    paged_end_run(c, true);
    p->r = (paged_registers){.MODE = MODE_PAGE, .COLUMN_END = (uint16_t)(c->model->columns - 1)};
    registers_reset(c, &p->r);
    p->bus = (commands){0};
    p->bus_holder_known = false;
}

static void report_missing_parameter(chip *c, const commands *bus, const char *instead)
{
    report(c,
           WARNING(DIAG_INCOMPLETE, bus->code, bus->current->section,
                   "send every parameter, with D/C (A0) low like its command"),
           "%s (%s) got %u of %u parameters; %s", reg_id_of(c, bus->code).text, command_name(bus),
           bus->received, bus->current->parameters, instead);
}

/* Guess: a command goes on waiting for its parameters across data. */
static void begin_data(chip *c, uint8_t byte)
{
    const commands *bus = &((paged *)c)->bus;
    if (command_wants_more(bus)) {
        report_missing_parameter(c, bus,
                                 "the next byte came with D/C (A0) high and went to the RAM, so "
                                 "the next command is taken as the parameter");
    }
    c->streaming = true;
    chip_expect_pixels(c);
    paged_stream(c, &byte, 1);
}

void paged_write(chip *c, lcdemu_dc dc, uint32_t value)
{
    commands *bus = &((paged *)c)->bus;
    if (dc == LCDEMU_DATA) {
        begin_data(c, (uint8_t)value);
        return;
    }
    paged_end_run(c, false);
    if (command_wants_more(bus)) {
        command_parameter(c, bus, value);
        return;
    }
    command_begin(c, bus, value);
    if (!bus->current) {
        reg_report_unknown(c, value);
    }
}

static uint32_t refuse_serial_read(chip *c)
{
    c->answer_unknown = true;
    report(c,
           ERROR(DIAG_BAD_ACCESS, 0, ((paged *)c)->traits->read_section,
                 "keep a copy of the picture in the host, or read on a parallel bus"),
           "a read gets no answer: the %s does not drive the data line of SPI here",
           c->model->title);
    return 0;
}

/* Firmware tells chips apart by such a read. Guess: it gets the status. */
static uint32_t refuse_ram_read(chip *c)
{
    const paged_traits *traits = ((paged *)c)->traits;
    c->answer_unknown = true;
    report(c,
           WARNING(DIAG_BAD_ACCESS, 0, traits->read_section,
                   "keep a copy of the picture in the host, unless this only probes for the chip"),
           "the %s's RAM cannot be read on %s", c->model->title, c->bus->entry.name);
    return traits->status(c);
}

uint32_t paged_read(chip *c, lcdemu_dc dc)
{
    paged *p = (paged *)c;
    bool serial = c->bus->family & BUS_SPI;
    if (serial && c->talk == TALK_NEVER) {
        return refuse_serial_read(c);
    }
    if ((serial ? p->serial_answer : dc) == LCDEMU_COMMAND) {
        return p->traits->status(c);
    }
    paged_end_run(c, false);
    return c->bus->family & p->traits->ram_read_buses ? paged_read_ram(c) : refuse_ram_read(c);
}

void paged_finish(chip *c)
{
    const commands *bus = &((paged *)c)->bus;
    paged_end_run(c, true);
    if (command_wants_more(bus)) {
        report_missing_parameter(c, bus, "the traffic ended");
    }
}

/* The next read is a dummy. The datasheets' figures show it as the byte that was written last. */
void paged_address_set(chip *c)
{
    paged *p = (paged *)c;
    p->bus_holder = p->bus.code;
    p->bus_holder_known = false;
}

/* Guess: a second E0h moves the column that EEh returns to. */
void paged_rmw_begin(chip *c)
{
    paged *p = (paged *)c;
    p->column_before_rmw = p->r.COLUMN;
    paged_address_set(c);
}

void paged_rmw_end(chip *c)
{
    paged *p = (paged *)c;
    if (p->r.RMW) {
        p->r.RMW = 0;
        p->r.COLUMN = (uint16_t)p->column_before_rmw;
        paged_address_set(c);
    }
}

/* A5h overrides A7h. */
scan_line paged_line(const chip *c, unsigned n, unsigned output)
{
    const paged_registers *r = paged_registers_of(c);
    unsigned style = r->ALL_ON ? LINE_FLAT | LINE_INVERT : (r->INVERSE ? LINE_INVERT : 0U);
    return (scan_line){output, (n + r->START_LINE) % PAGED_ROWS, LINE_DRIVEN | style};
}
