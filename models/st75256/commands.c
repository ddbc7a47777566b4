/* The instruction tables (9.1), what each command sets off, and the status byte. */
#include "st75256.h"

#define REGISTER_FILE st75256_registers

enum { TABLE_2 = 0x100, TABLE_4 = 0x300, LAST_GREY_PAGE = 0x28 };

/* Both chips follow the extension and master/slave commands; only one follows the rest. */
static void share(chip *c)
{
    st75256 *s = (st75256 *)c;
    const st75256_registers *given = c->registers;
    unsigned ext = given->EXT;
    unsigned ms = given->MS;
    for (unsigned i = MASTER; i <= SLAVE; i++) {
        s->units[i].r.EXT = (uint16_t)ext;
        s->units[i].r.MS = (uint16_t)ms;
    }
    c->registers = &s->units[ms];
}

static void master_or_slave(chip *c)
{
    share(c);
    if (st75256_unit_of(c)->r.MS == SLAVE && c->banks == 1) {
        report(c, WARNING(DIAG_BAD_ACCESS, 0, "9.2.30", "send 6Eh, or use a panel with two chips"),
               "6Fh selects the slave, and this panel has none: what follows is lost");
    }
}

/* Guess: an explicit 22h blanks the glass, as the text says; no driver is known to send it. */
static void all_pixels(chip *c)
{
    st75256_unit *u = st75256_unit_of(c);
    u->all_pixels = !u->r.DM;
    forbid(c, u->r.DM, "9.2.4", "All Pixel ON/OFF has no effect in grey mode",
           "use it in mono mode only");
    if (u->all_pixels && !u->r.AP) {
        report(c, WARNING(DIAG_HINT, 0, "9.2.4", "send A9h to show the RAM again"),
               "by the datasheet, 22h blanks the glass; it does not undo 23h");
    }
}

/* Sleep out starts the oscillator by itself. */
static void power_save(chip *c)
{
    st75256_registers *r = c->registers;
    r->OSC = !r->SLP;
    st75256_watch_modes(c);
    if (r->MS == SLAVE && c->banks > 1 && !r->SLP && !st75256_unit_at(c, MASTER)->r.SLP) {
        report(c, WARNING(DIAG_START_UP_ORDER, 0, "16.2", "set the slave up before the master"),
               "the slave was woken after the master");
    }
}

static void oscillator_off(chip *c)
{
    st75256_unit_of(c)->r.OSC = 0;
}

/* Guess: an end page beyond the RAM is kept, not clamped. */
static void window(chip *c)
{
    const st75256_registers *r = c->registers;
    st75256_home(c);
    if (((st75256 *)c)->bus.code == 0x75) {
        ram_check_address(c, "YS", r->YS, LAST_GREY_PAGE + 1);
        ram_check_address(c, "YE", r->YE, LAST_GREY_PAGE + 1);
    }
}

static void access_ram(chip *c)
{
    st75256_home(c);
    if (((st75256 *)c)->bus.code == WRITE_DATA || st75256_unit_of(c)->r.RMW) {
        st75256_open_ram(c);
    }
}

/* Both partial commands also end All Pixel ON/OFF (9.2.4). */
static void set_partial(st75256_unit *u, st75256_partial area)
{
    u->partial = area;
    u->r.PTL = area.on;
    u->all_pixels = false;
    u->r.AP = 0;
}

/* An area that lies outside the display leaves the mode as it is (7.3.8). */
static void partial_in(chip *c)
{
    st75256_unit *u = st75256_unit_of(c);
    bool inside = u->r.PTS <= LAST_LINE && u->r.PTE <= LAST_LINE;
    set_partial(u, inside ? (st75256_partial){true, u->r.PTS, u->r.PTE} : u->partial);
}

static void partial_out(chip *c)
{
    set_partial(st75256_unit_of(c), (st75256_partial){.on = false});
}

static void rmw_in(chip *c)
{
    st75256_unit *u = st75256_unit_of(c);
    u->address_before_rmw = u->address;
    st75256_open_ram(c);
}

static void rmw_out(chip *c)
{
    st75256_unit *u = st75256_unit_of(c);
    u->address = u->r.RMW ? u->address_before_rmw : u->address;
    u->r.RMW = 0;
}

/* Guess: the steps outlast Set Vop, and stop at the width of Vop. */
static void vop_step(chip *c)
{
    enum { MOST_STEPS = 512 };
    st75256_unit *u = st75256_unit_of(c);
    int steps = u->vop_steps + (u->r.VOL ? -1 : 1);
    u->vop_steps = steps >= -MOST_STEPS && steps <= MOST_STEPS ? steps : u->vop_steps;
    st75256_check_v0(c);
}

static void read_register_mode(chip *c)
{
    st75256_unit_of(c)->reading_vop = true;
}

static void nop(chip *c)
{
    st75256_unit_of(c)->reading_vop = false;
}

static void serial_status(chip *c)
{
    c->talk = c->bus->family & BUS_SPI ? TALK_NOW : TALK_NEVER;
}

static void otp_control_out(chip *c)
{
    st75256_unit_of(c)->otp_access = false;
}

#define LINE .most = LAST_LINE
#define RATE(word, name, value)                                                                    \
    PARAM(word, name, 4, 0, .reset = (value),                                                      \
          .forbidden = VALUE(16) | VALUE(17) | VALUE(18) | VALUE(19))
#define SLOPES(word, high, high_reset, low, low_reset)                                             \
    PARAM(word, high, 7, 4, .reset = (high_reset)), PARAM(word, low, 3, 0, .reset = (low_reset))

/* clang-format off */
const reg st75256_table[] = {
    {0x30, "Extension Command", "9.2.1", FIELDS(OPCODE_BIT(EXT, 0), PARAM(0, EXT, 3, 3, .at = 1)),
     .flags = REG_ANY_TABLE | REG_QUIET, .written = share},
    {0xae, "Display OFF", "9.2.2", FIELDS(OPCODE_BIT(DSP, 0)),
     .name_if_set = "Display ON", .written = st75256_watch_modes},
    {0xa6, "Normal Display", "9.2.3", FIELDS(OPCODE_BIT(INV, 0)), .name_if_set = "Inverse Display"},
    {0x22, "All Pixel OFF", "9.2.4", FIELDS(OPCODE_BIT(AP, 0)),
     .name_if_set = "All Pixel ON", .written = all_pixels},
    {0xca, "Display Control", "9.2.5",
     FIELDS(BIT(CLD, 2), PARAM(2, DT, 7, 0, LINE), PARAM(3, LF, 3, 0), PARAM(3, FI, 4, 4),
            PARAM(3, LF, 5, 5, .at = 4)), .parameters = 3},
    {0x94, "Sleep Out", "9.2.6", FIELDS(PARAM(0, SLP, 0, 0, .reset = 1)),
     .name_if_set = "Sleep In", .written = power_save},
    {0x75, "Set Page Address", "9.2.7", FIELDS(BITS(YS, 7, 0), PARAM(2, YE, 7, 0)),
     .flags = REG_QUIET | REG_AIMS, .parameters = 2, .written = window},
    {0x15, "Set Column Address", "9.2.8", FIELDS(BITS(XS, 7, 0), PARAM(2, XE, 7, 0)),
     .flags = REG_QUIET | REG_AIMS, .parameters = 2, .written = window},
    {0xbc, "Data Scan Direction", "9.2.9", FIELDS(BIT(MV, 2), BIT(MX, 1), BIT(MY, 0)),
     .flags = REG_QUIET, .parameters = 1},
    {WRITE_DATA, "Write Data", "9.2.10", .flags = REG_RAM | REG_QUIET, .written = access_ram},
    {READ_DATA, "Read Data", "9.2.11", .flags = REG_QUIET, .written = access_ram},
    {0xa8, "Partial In", "9.2.12", FIELDS(FLAG(PTL), BITS(PTS, 7, 0, LINE), PARAM(2, PTE, 7, 0, LINE)),
     .parameters = 2, .written = partial_in},
    {0xa9, "Partial Out", "9.2.13", .written = partial_out},
    {0xe0, "Read/Modify/Write In", "9.2.14", FIELDS(FLAG(RMW)), .flags = REG_QUIET, .written = rmw_in},
    {0xee, "Read/Modify/Write Out", "9.2.15", .flags = REG_QUIET, .written = rmw_out},
    {0xaa, "Scroll Area", "9.2.16",
     FIELDS(BITS(TL, 7, 0, LINE), PARAM(2, BL, 7, 0, .reset = LAST_LINE, LINE),
            PARAM(3, NSL, 7, 0, .reset = LAST_LINE, LINE), PARAM(4, SCM, 1, 0, .reset = 3)),
     .parameters = 4},
    {0xab, "Set Start Line", "9.2.17", FIELDS(BITS(SL, 7, 0, LINE)), .parameters = 1},
    {0xd1, "OSC ON", "9.2.18", FIELDS(FLAG(OSC))},
    {0xd2, "OSC OFF", "9.2.19", .written = oscillator_off},
    {0x20, "Power Control", "9.2.20", FIELDS(BIT(VB, 3), BIT(VF, 1), BIT(VR, 0)),
     .parameters = 1, .written = st75256_power_control},
    {0x81, "Set Vop", "9.2.21", FIELDS(BITS(Vop, 5, 0), PARAM(2, Vop, 2, 0, .at = 6)),
     .parameters = 2, .written = st75256_check_v0},
    {0xd6, "Vop Increase", "9.2.22", FIELDS(OPCODE_BIT(VOL, 0)),
     .name_if_set = "Vop Decrease", .written = vop_step},
    {0x7c, "Read Register Mode", "9.2.23", FIELDS(OPCODE_BIT(REG, 0)),
     .flags = REG_QUIET, .written = read_register_mode},
    {0x25, "NOP", "9.2.24", .flags = REG_QUIET, .written = nop},
    {READ_STATUS, "Read Status", "9.2.26", .flags = REG_QUIET, .written = serial_status},
    {0x08, "Data Format Select", "9.2.27", FIELDS(OPCODE_BIT(DO, 2)), .flags = REG_QUIET},
    {0xf0, "Display Mode", "9.2.28", FIELDS(FIXED(1, 4, 4, 1), BIT(DM, 0)), .parameters = 1},
    {0x76, "Set ICON", "9.2.29", FIELDS(OPCODE_BIT(ICON, 0)), .flags = REG_QUIET},
    {0x6e, "Set Master/Slave", "9.2.30", FIELDS(OPCODE_BIT(MS, 0)),
     .flags = REG_QUIET, .written = master_or_slave},

    /* Guess: of the parameters that should repeat GL and GD, the first counts. */
    {TABLE_2 | 0x20, "Set Gray Level", "9.2.31",
     FIELDS(PARAM(4, GL, 4, 0, .reset = 0x0c), PARAM(9, GD, 4, 0, .reset = 0x12)),
     .flags = REG_ANY_BITS, .parameters = 16},
    {TABLE_2 | 0x32, "Analog Circuit Set", "9.2.32",
     FIELDS(PARAM(2, BE, 1, 0, .reset = 1), PARAM(3, BS, 2, 0, .reset = 2, .most = 5)),
     .parameters = 3},
    {TABLE_2 | 0x51, "Booster Level", "9.2.33",
     FIELDS(FIXED(1, 7, 1, 0x7d), BITS(BST, 0, 0, .reset = 1)), .parameters = 1},
    {TABLE_2 | 0x40, "Driving Select", "9.2.34", FIELDS(OPCODE_BIT(DS, 0))},
    {TABLE_2 | 0xd7, "Auto Read Control", "9.2.35",
     FIELDS(FIXED(1, 7, 5, 4), BIT(XARD, 4), FIXED(1, 3, 0, 0xf)),
     .flags = REG_QUIET, .parameters = 1},
    {TABLE_2 | 0xe0, "OTP WR/RD Control", "9.2.36", FIELDS(BIT(WR_RD, 5)),
     .flags = REG_QUIET, .parameters = 1, .written = st75256_otp_control},
    {TABLE_2 | 0xe1, "OTP Control Out", "9.2.37", .flags = REG_QUIET, .written = otp_control_out},
    {TABLE_2 | 0xe2, "OTP Write", "9.2.38", .flags = REG_QUIET, .written = st75256_otp_write},
    {TABLE_2 | 0xe3, "OTP Read", "9.2.39", .written = st75256_otp_read},
    {TABLE_2 | 0xe4, "OTP Selection Control", "9.2.40",
     FIELDS(FIXED(1, 7, 7, 1), BIT(Ctrl, 6), FIXED(1, 5, 0, 0x19)),
     .flags = REG_QUIET, .parameters = 1},
    {TABLE_2 | 0xe5, "OTP Programming Setting", "9.2.41", FIELDS(FIXED(1, 7, 0, 0x0f)),
     .flags = REG_QUIET, .parameters = 1},
    {TABLE_2 | 0xf0, "Frame Rate", "9.2.42",
     FIELDS(RATE(1, FRA, 0x00), RATE(2, FRB, 0x03), RATE(3, FRC, 0x0d), RATE(4, FRD, 0x1b)),
     .parameters = 4},
    {TABLE_2 | 0xf2, "Temperature Range", "9.2.43",
     FIELDS(BITS(TA, 6, 0, .reset = 0x0f), PARAM(2, TB, 6, 0, .reset = 0x28),
            PARAM(3, TC, 6, 0, .reset = 0x5a)), .parameters = 3},
    {TABLE_2 | 0xf4, "Temperature Gradient Compensation", "9.2.44",
     FIELDS(SLOPES(1, MT1, 7, MT0, 15), SLOPES(2, MT3, 2, MT2, 2), SLOPES(3, MT5, 1, MT4, 1),
            SLOPES(4, MT7, 0, MT6, 2), SLOPES(5, MT9, 0, MT8, 0), SLOPES(6, MTB, 3, MTA, 2),
            SLOPES(7, MTD, 8, MTC, 2), SLOPES(8, MTF, 11, MTE, 6)), .parameters = 8},

    {TABLE_4 | 0xd6, "Enable OTP", "9.2.45", FIELDS(BIT(EOTP, 4)),
     .flags = REG_QUIET, .parameters = 1, .written = st75256_enable_otp},
    {.name = NULL},
};
/* clang-format on */

static void report_unknown(chip *c, unsigned code)
{
    static const unsigned selectors[] = {0x30, 0x31, 0x38, 0x39};
    for (unsigned table = 0; table < COUNT_OF(selectors); table++) {
        unsigned there = table << 8 | (code & 0xff);
        commands meant = {.code = there, .current = reg_find(c, there)};
        if (meant.current) {
            report(
                c, WARNING(DIAG_UNKNOWN_COMMAND, code, "9.2.1", "select the command's table first"),
                "%02Xh is no command in extension table %u, and is dropped with its data; %s needs "
                "%02Xh before it",
                code & 0xff, (code >> 8) + 1, command_name(&meant), selectors[table]);
            return;
        }
    }
    reg_report_unknown(c, code);
}

void st75256_write(chip *c, lcdemu_dc dc, uint32_t value)
{
    commands *bus = &((st75256 *)c)->bus;
    if (dc == LCDEMU_DATA) {
        command_parameter(c, bus, value);
        return;
    }
    bool parameter_was_due = command_wants_more(bus);
    command_begin(c, bus, (unsigned)st75256_unit_of(c)->r.EXT << 8 | value);
    if (!bus->current && parameter_was_due) {
        report(c, WARNING(DIAG_UNKNOWN_COMMAND, bus->code, "9.1", "send parameters with A0 high"),
               "%02Xh is no command here; it looks like a parameter that was sent as one", value);
    } else if (!bus->current) {
        report_unknown(c, bus->code);
    }
}

/* Guess: the Vop that is read is the one that was set, without the steps. */
static uint32_t status(const st75256_unit *u)
{
    const st75256_registers *r = &u->r;
    if (u->reading_vop) {
        return r->REG ? r->Vop >> 6 : r->Vop & 0x3fU;
    }
    return (uint32_t)(r->SCM << 6 | r->RMW << 5 | r->MV << 4 | r->DSP << 3 | u->otp_access << 2 |
                      !r->INV << 1 | u->partial.on);
}

uint32_t st75256_read(chip *c, lcdemu_dc dc)
{
    unsigned code = ((st75256 *)c)->bus.code;
    bool serial = c->bus->family & BUS_SPI;
    if (serial ? code == READ_STATUS : dc == LCDEMU_COMMAND) {
        return status(st75256_unit_of(c));
    }
    if (!serial && (code == READ_DATA || st75256_unit_of(c)->r.RMW)) {
        return st75256_read_ram(c);
    }
    c->answer_unknown = true;
    report(c,
           ERROR(DIAG_BAD_ACCESS, 0, "9.2.11, 9.2.26",
                 "send FEh to read the status on SPI, or 5Dh to read the RAM on another bus"),
           "a read gets no answer: %s",
           serial ? "on SPI only the status can be read" : "no 5Dh came before it");
    return 0;
}
