/* A MIPI DCS controller. A chip of this family is
 *
 * - a register file: a struct that begins with `dcs_registers dcs` and goes on with its own fields;
 * - a table of the rows in dcs_table.h that it has, and its vendor's;
 * - a `dcs_chip`, which its `power_on` hands to dcs_power_on();
 * - a `model` that begins with DCS_MODEL, and whose settings begin with `osc` and `id`.
 *
 * models/st7773 is the shortest example. */
#ifndef LCDEMU_FAMILIES_DCS_H
#define LCDEMU_FAMILIES_DCS_H

#include "families/commands.h"

enum {
    DCS_NOP = 0x00,
    DCS_RDDID = 0x04,
    DCS_RDDST = 0x09,
    DCS_RDDPM = 0x0a,
    DCS_RDDMADCTL = 0x0b,
    DCS_RDDCOLMOD = 0x0c,
    DCS_RDDIM = 0x0d,
    DCS_RDDSM = 0x0e,
    DCS_RDDSDR = 0x0f,
    DCS_CASET = 0x2a,
    DCS_RASET = 0x2b,
    DCS_RAMWR = 0x2c,
    DCS_RGBSET = 0x2d,
    DCS_RAMRD = 0x2e,
    DCS_SCRLAR = 0x33,
    DCS_MADCTL = 0x36,
    DCS_VSCSAD = 0x37,
    DCS_RAMWRC = 0x3c,
    DCS_RAMRDC = 0x3e,
    DCS_GSCAN = 0x45,
    DCS_RDDISBV = 0x52,
    DCS_RDCABC = 0x56,
    DCS_RDABCSDR = 0x68,
    DCS_RDID1 = 0xda,
    DCS_RDID2 = 0xdb,
    DCS_RDID3 = 0xdc
};

enum { DCS_3_BIT = 1, DCS_12_BIT = 3, DCS_16_BIT = 5, DCS_18_BIT = 6, DCS_24_BIT = 7 }; /* IFPF */
#define DCS_DEPTHS_12_16_18 (VALUE(DCS_12_BIT) | VALUE(DCS_16_BIT) | VALUE(DCS_18_BIT))
enum { DCS_DM_RGB = 1, DCS_DM_VSYNC = 2, DCS_RCM_SYNC = 1 /* a bit */ };
enum { DCS_LUT_GREEN = 32, DCS_LUT_BLUE = 96, DCS_LUT_SIZE = 128 };
enum {
    DCS_AC_RAM_READ = 1,
    DCS_AC_6_BIT_RGB = 2,
    DCS_AC_SERIAL_READ = 4
}; /* bits of the ac_mode */
enum { DCS_SET_OSC = SET_OWN, DCS_SET_ID, DCS_SET_OWN };
enum { DCS_POSITIVE, DCS_NEGATIVE, DCS_LEVELS = 64 };

/* The fields that the family acts on. One that a chip's table lacks has no effect. */
typedef struct dcs_registers {
    uint16_t SLPOUT, NORON, INVON, GC, DISPON, XS, XE, YS, YE, PSL, PEL, TFA, VSA, BFA;
    uint16_t TEON, TEM, STS, MY, MX, MV, ML, BGR, MH, SSA, IDMON, IFPF, DPI, ID1, ID2, ID3;
    uint16_t DBV, BCTRL, DD, BL, CECTRL, CE, C, CMB;
    uint16_t ALLP, ALLPON;     /* every pixel is black, or white */
    uint16_t scrolling, curve; /* what VSCSAD and GAMSET leave behind */

    /* The rest are set by vendor commands. */
    uint16_t XMY, XMX, XMV, XBGR, XINV, XGS; /* XORed into the bits of those names */
    uint16_t REV;                            /* 0 shows the negative */
    uint16_t SS, GS;                         /* reverse the sources, and the gates */
    uint16_t SM;                             /* the odd gates come first, then the even ones */
    uint16_t NL, SCN;                        /* 8 (NL + 1) gates are driven, from gate 8 SCN */
    uint16_t TMG;                            /* 0: GS reverses only those gates */
    uint16_t PT;                             /* outside the partial area: V63, V0, or no drive */
    uint16_t GON, DTE;                       /* the gates scan only if both are 1 */
    uint16_t te_pol, te_width; /* TE is inverted; and lasts te_width + 1 lines, unless that is 0 */
    uint16_t DSTB;             /* deep standby */
    uint16_t WEMODE;           /* 0 drops the pixels after a window's last */
    uint16_t EPF, MDT, ENDIAN; /* how pixels are widened, packed and ordered */
    uint16_t SPI_READ;         /* a serial bus reads the vendor's registers */
    uint16_t SPI_INDEX;        /* and then only this byte, the dummy counted */
    uint16_t RM, DM, RIM, RCM, BYPASS, VSPL, HSPL, DPL, EPL, VBP; /* the RGB and VSYNC ports */
    uint16_t tap[2][DCS_LEVELS], J[2][2]; /* gamma: by polarity, and grey level */
} dcs_registers;

typedef enum dcs_quirk {
    /* Writing. */
    DCS_COUNTS_PAST_RAM = 1 << 0,   /* else a window's end stops at the RAM's edge */
    DCS_BYTES_ON_9_BITS = 1 << 1,   /* 16-bit pixels, and 18-bit ones with MDT=1, use D7..0 */
    DCS_ENDIAN_ON_SERIAL = 1 << 2,  /* else only on 8 and 9 parallel lines */
    DCS_RM_SELECTS_CLOCK = 1 << 3,  /* there is no DM */
    DCS_NO_PARTIAL_SCROLL = 1 << 4, /* VSCSAD does not scroll in partial mode */
    DCS_NO_BOTTOM_AREA = 1 << 5,    /* the scroll area leaves the rest fixed */
    DCS_QUICK_SWRESET = 1 << 6,     /* while asleep, it starts no wait for SLPOUT */

    /* Reading. */
    DCS_READS_565_ON_16_BITS = 1 << 8, /* else RAMRD gives 18 bits on every bus */
    DCS_READS_565_AS_WRITTEN = 1 << 9, /* while COLMOD says 16 bits */
    DCS_SCROLL_CLEARS_NORON = 1 << 10,
    DCS_HIDES_DPI = 1 << 11,          /* from RDDCOLMOD */
    DCS_READS_BACK = 1 << 12,         /* the vendor's registers */
    DCS_READS_BACK_AT_ONCE = 1 << 13, /* with no dummy, and in a cycle */
    DCS_DUMMY_IS_ANSWER = 1 << 14,    /* where that has one byte */
    DCS_REPEATS_LAST_BYTE = 1 << 15,  /* else surplus reads give 0 */
    DCS_INDEXED_SPI_READ = 1 << 16,   /* it has SPI_INDEX */
    DCS_ONE_SPI_READ = 1 << 17,       /* the next command clears SPI_READ */

    /* Buses and waits. */
    DCS_RGB_NEEDS_SERIAL = 1 << 24,    /* RM has no effect on a parallel bus */
    DCS_ONLY_666_ON_18_BITS = 1 << 25, /* that bus takes no other depth */
    DCS_QUICK_SLPOUT = 1 << 26,        /* it needs no long wait after SLPIN */
} dcs_quirk;

enum { DCS_STATUS_SCROLLING = 1 << 15, DCS_STATUS_INVERTED = 1 << 13 };

/* Idle mode counts before partial mode. */
typedef enum dcs_mode { DCS_NORMAL, DCS_IDLE, DCS_PARTIAL } dcs_mode;

typedef struct dcs_pace {
    double line_clocks; /* of the oscillator */
    unsigned front_porch, back_porch;
} dcs_pace;

/* The sizes of V0 to V63 in each polarity, against VCOM. V0 is the strongest drive. */
typedef struct dcs_ladders {
    double volts[2][DCS_LEVELS];
} dcs_ladders;

typedef struct dcs_chip {
    unsigned quirks;
    uint32_t serial_depths, parallel_depths; /* VALUE()s of IFPF */
    widening widening[4];                    /* of 16-bit pixels, by EPF */
    bool spi3_read_clock, spi4_read_clock;   /* a dummy clock before RAMRD's dummy byte */
    bool takes_start_alone;                  /* drivers leave the end out of CASET and RASET */
    uint32_t status_zeros;                   /* bits of RDDST that are always 0, also in RDDIM */
    double gammas[4];                        /* by GAMSET's bit; 0 where the chip has no curve */
    lcdemu_time command_wait;                /* after SWRESET, SLPIN and SLPOUT */
    lcdemu_time wake_wait;                   /* from a reset to SLPOUT */

    dcs_pace (*pace)(const chip *c, dcs_mode mode);

    /* Optional. */
    void (*reset)(chip *c);                         /* sets values that depend on straps */
    void (*command)(chip *c, unsigned code);        /* after each command byte */
    void (*first_parameter)(chip *c);               /* of a vendor command */
    void (*ladders)(const chip *c, dcs_ladders *l); /* else an ideal curve stands in */
    void (*figures)(const chip *c, figures *f);
    void (*review)(chip *c);
} dcs_chip;

/* The chip's register file follows it in memory; `chip.registers` points there. */
typedef struct dcs {
    chip chip;
    const dcs_chip *is;
    commands bus;
    unsigned previous; /* the command before this one */

    counter address;
    uint64_t room; /* pixels until the window's end */
    widening widening;
    bool looks_up, lut_loaded;
    uint8_t lut[DCS_LUT_SIZE];

    cell read_latch;
    int read_index; /* of the one byte that a serial read gives, or -1 */
    uint8_t self_test;

    bool awake;
    uint16_t old_ML, old_BGR; /* before the last MADCTL */
    uint64_t standby_at;      /* the count of CS pulses in deep standby; else NEVER */
    lcdemu_time reset_at, woke_at, slept_at; /* NEVER if not since the last reset */
} dcs;

static inline dcs *dcs_of(chip *c)
{
    return (dcs *)c;
}

static inline const dcs *dcs_seen(const chip *c)
{
    return (const dcs *)c;
}

static inline dcs_registers *dcs_regs(const chip *c)
{
    return c->registers;
}

static inline bool dcs_has(const chip *c, dcs_quirk quirk)
{
    return dcs_seen(c)->is->quirks & quirk;
}

/* A chip whose straps make its RAM smaller calls ram_narrow() as well. */
void dcs_power_on(chip *c, const dcs_chip *description);

/* For the `command` hook: the chip is locked against the command that has just come. */
void dcs_refuse(chip *c, const char *why, const char *advice);

/* For the `review` hook of a chip whose VSYNC interface rules out partial mode and scrolling. */
void dcs_review_vsync_interface(chip *c, const char *section);

/* A tap of a resistor ladder: `level` lies (base - its register) / steps of the way up from the
 * level `below` to the level `above`. A table ends with no steps. */
typedef struct dcs_tap {
    uint8_t level, above, below;
    int base, steps;
} dcs_tap;

enum { DCS_TOP = DCS_LEVELS, DCS_BOTTOM }; /* the ladder's ends, for `above` and `below` */

/* Works out the taps in the table's order, and fills the other levels in equal steps. */
void dcs_ladder(const dcs_tap *taps, const uint16_t *values, double top, double bottom,
                double *volts);

/* The ladder behind DCS_SITRONIX_GAMMA. */
void dcs_sitronix_ladder(const chip *c, unsigned polarity, double top, double bottom,
                         double *volts);

/* The model's hooks. */
void dcs_reset(chip *c);
void dcs_resume(chip *c);
void dcs_write(chip *c, lcdemu_dc dc, uint32_t value);
void dcs_stream(chip *c, const uint8_t *transfers, size_t count);
uint32_t dcs_read(chip *c, lcdemu_dc dc);
void dcs_finish(chip *c);
void dcs_video_frame(chip *c);
void dcs_video_pixel(chip *c, cell pixel);
scan_timing dcs_timing(const chip *c);
scan_line dcs_line(const chip *c, unsigned bank, unsigned n);
void dcs_why_blank(const chip *c, remark *missing);
void dcs_voltages(const chip *c, double *volts);
void dcs_figures(const chip *c, figures *f);
void dcs_review(chip *c);

/* clang-format off */

/* `pins` is VIDEO_PINS for a chip with the RGB port, else 0. */
#define DCS_MODEL(pins) \
    .size = sizeof(dcs) + sizeof(REGISTER_FILE), .color = true, .levels = DCS_LEVELS, \
    .extra_pins = LCDEMU_PIN_TE | (pins), .reset = dcs_reset, .resume = dcs_resume, \
    .write = dcs_write, .stream = dcs_stream, .read = dcs_read, \
    .finish = dcs_finish, .video_frame = dcs_video_frame, .video_pixel = dcs_video_pixel, \
    .timing = dcs_timing, .line = dcs_line, .why_blank = dcs_why_blank, \
    .voltages = dcs_voltages, .figures = dcs_figures, .review = dcs_review

/* Each argument adds the vendor's bits that do the same, like " or SS (B6h)", or is "". */
#define DCS_CAUSES(mirrored_x, mirrored_y, transposed, swapped, inverted, bytes_swapped) \
    .causes = {[LCDEMU_MIRRORED_X] = ("MX (MADCTL bit 6)" mirrored_x), \
               [LCDEMU_MIRRORED_Y] = ("MY (MADCTL bit 7)" mirrored_y), \
               [LCDEMU_TRANSPOSED] = ("MV (MADCTL bit 5)" transposed), \
               [LCDEMU_SHIFTED_X] = "the column offset in CASET", \
               [LCDEMU_SHIFTED_Y] = "the row offset in RASET, or VSCSAD", \
               [LCDEMU_RED_BLUE_SWAPPED] = ("BGR (MADCTL bit 3)" swapped), \
               [LCDEMU_INVERTED] = ("INVON and INVOFF (21h, 20h)" inverted), \
               [LCDEMU_BYTES_SWAPPED] = ("the host's byte order (high byte first)" bytes_swapped), \
               [LCDEMU_PIXEL_FORMAT] = "COLMOD (3Ah)", \
               [LCDEMU_SHEARED] = "the end column in CASET (2Ah)"}

/* clang-format on */

#endif
