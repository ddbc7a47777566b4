/* The NV memory, which takes VCM twice and the ID once (8.2.28 to 8.2.32, 9). */
#include "ili9225.h"

enum { PROTECTION_KEY = 0xaa55, VCM_TIMES = 2 };

void ili9225_load_nvm(chip *c)
{
    ili9225 *i = ili9225_of(c);
    i->r.VCM_D = i->nvm.vcm;
    i->r.PGM_CNT = i->nvm.vcm_times;
    i->r.VCM_SEL |= i->nvm.vcm_times > 0;
    i->r.shared.ID_CODE = i->nvm.id;
}

/* NULL if the NV memory takes what R61h asks for. */
static const char *obstacle(const ili9225 *i)
{
    if (i->r.VCM_PGM_EN && i->r.ID_PGM_EN) {
        return "VCM_PGM_EN and ID_PGM_EN are both set";
    }
    if (i->r.KEY != PROTECTION_KEY) {
        return "the key in R63h is not AA55h";
    }
    if (i->r.ID_PGM_EN) {
        return i->nvm.id ? "the ID was programmed before" : NULL;
    }
    return i->nvm.vcm_times == VCM_TIMES ? "VCM was programmed twice before" : NULL;
}

/* Guesses: the programming voltage is taken as applied, and the data comes from R60h, although the
 * flow chart says R61h. */
static void program(ili9225 *i)
{
    if (i->r.ID_PGM_EN) {
        i->nvm.id = i->r.NVM_D & 0xf;
    } else {
        i->nvm.vcm = i->r.NVM_D & 0x7f;
        i->nvm.vcm_times++;
    }
}

void ili9225_nvm_control(chip *c)
{
    ili9225 *i = ili9225_of(c);
    if (!i->r.VCM_PGM_EN && !i->r.ID_PGM_EN) {
        return;
    }
    const char *why = obstacle(i);
    if (why) {
        report(c,
               WARNING(DIAG_NVM, text_hash(why), "9",
                       "write the data to R60h and AA55h to R63h, then set one bit of R61h"),
               "R61h programs nothing: %s", why);
        return;
    }
    program(i);
    chip_hold_off(c, 6500 * LCDEMU_US, "programming the NV memory", "9");
    report(c,
           NOTE(DIAG_NVM, (unsigned)i->nvm.id << 2 | i->nvm.vcm_times, "9",
                "a real chip needs 6.5 V on DDVDH for this"),
           "the NV memory now holds VCM=%02Xh and ID=%Xh, which act after a reset or standby",
           i->nvm.vcm, i->nvm.id);
}
