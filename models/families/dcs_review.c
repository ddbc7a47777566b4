/* What a DCS controller's settings, taken together, do to the picture that a user may not expect.
 */
#include "families/dcs.h"

static void review_scrolling(chip *c)
{
    const dcs_registers *r = dcs_regs(c);
    if (r->scrolling && r->SSA != r->TFA && r->MV != r->XMV) {
        report(c,
               NOTE(DIAG_HINT, 0, c->model->sections.commands,
                    "to scroll the other way, use a rotation with MV=0, or redraw"),
               "scrolling moves along the gates whatever MV says: with MV=1 the picture scrolls "
               "sideways");
    }
}

static void review_endian(chip *c)
{
    if (dcs_regs(c)->ENDIAN && c->bus->family & BUS_SPI) {
        report(c, NOTE(DIAG_HINT, 0, c->model->sections.bus, "exchange the bytes in the host"),
               "the datasheet allows ENDIAN only on 8 and 9 parallel lines; on a serial bus %s",
               dcs_has(c, DCS_ENDIAN_ON_SERIAL) ? "some drivers rely on it, and it works here"
                                                : "it has no effect");
    }
}

/* Only a note, since a program may invert on purpose. */
static void review_inversion(chip *c)
{
    const dcs_registers *r = dcs_regs(c);
    if (c->glass.normally_black && r->INVON ^ r->XINV ^ r->REV) {
        report(c,
               NOTE(DIAG_HINT, 0, c->model->sections.display_on,
                    "send INVON (21h) in the init sequence, or name a TN panel"),
               "the panel %s shows a negative: IPS glass needs INVON", c->glass.panel);
    }
}

/* The rows of the glass that the first `lines` of the scan do not reach. */
static unsigned missed_rows(const chip *c, unsigned lines)
{
    unsigned missed = 0;
    for (unsigned row = 0; row < c->model->rows; row++) {
        missed += c->glass.rows[row];
    }
    for (unsigned n = 0; n < lines; n++) {
        unsigned gate = dcs_line(c, 0, n).output;
        missed -= gate < c->model->rows && c->glass.rows[gate];
    }
    return missed;
}

/* The usual cause is the init sequence of a smaller chip. */
static void review_lines(chip *c)
{
    const dcs_registers *r = dcs_regs(c);
    unsigned lines = dcs_timing(c).lines;
    unsigned missed = lines < ram_rows(&c->ram) || r->SCN ? missed_rows(c, lines) : 0;
    if (missed) {
        bool sure = c->glass.named && !text_same(c->glass.panel, "bare");
        problem p = {DIAG_HINT, sure ? LCDEMU_WARNING : LCDEMU_NOTE, 0, c->model->sections.commands,
                     r->SCN
                         ? "set SCN and NL so that the gates cover the glass"
                         : "raise NL, and check that the driver is for this chip and this glass"};
        report(c, p, "NL=%02Xh drives %u lines, which miss %u rows of the glass; those stay blank",
               r->NL, lines, missed);
    }
}

void dcs_review_vsync_interface(chip *c, const char *section)
{
    const dcs_registers *r = dcs_regs(c);
    forbid(c, r->DM == DCS_DM_VSYNC && (!r->NORON || (r->scrolling && r->SSA != r->TFA)), section,
           "partial mode and scrolling are not available with the VSYNC interface",
           "send NORON (13h), or clear DM in F6h");
}

void dcs_review(chip *c)
{
    const dcs_registers *r = dcs_regs(c);
    forbid(c, !r->NORON && (r->PSL >= ram_rows(&c->ram) || r->PEL >= ram_rows(&c->ram)),
           c->model->sections.commands, "PTLAR reaches past the last row",
           "keep both rows inside the RAM");
    review_scrolling(c);
    review_endian(c);
    review_inversion(c);
    review_lines(c);
    if (c->video.writes && r->RCM & DCS_RCM_SYNC) {
        report(c, NOTE(DIAG_HINT, 0, c->model->sections.bus, "drive ENABLE as in DE mode"),
               "RCM selects the RGB mode without ENABLE, which is not modelled");
    }
    if (dcs_of(c)->is->review) {
        dcs_of(c)->is->review(c);
    }
}
