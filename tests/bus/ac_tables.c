#include "bus/ac_tables.h"

#define END                                                                                        \
    {                                                                                              \
        .symbol = NULL                                                                             \
    }

/* clang-format off */

/* ILI9225 14.6, for the ST7775R too. */
static const minimum ili9225_i80[] = {
    {WR_CYCLE, "tCYCW", {100}}, {RD_CYCLE, "tCYCR", {300}},
    {WR_PULSE, "PWLW", {50}},   {WR_REST, "PWHW", {50}},
    {RD_PULSE, "PWLR", {150}},  {RD_REST, "PWHR", {150}},
    {WR_ADDRESS, "tAS", {10}},  {RD_ADDRESS, "tAS", {5}},  {ADDRESS_HOLD, "tAH", {5}},
    {DATA_SETUP, "tDSW", {10}}, {DATA_HOLD, "tH", {15}},   END};

/* ILI9225 14.4, and the ST7775R's table 11. */
static const minimum ili9225_reset[] = {{RESET_PULSE, "tRES", {1000000}}, END};
static const minimum st7775r_reset[] = {{RESET_PULSE, "TRESL", {1000000}}, END};

static const minimum ili9225_m68[] = {
    {WR_CYCLE, "tCYCEW", {100}}, {RD_CYCLE, "tCYCER", {300}},
    {WR_REST, "PWELW", {50}},    {WR_PULSE, "PWEHW", {50}},
    {RD_REST, "PWELR", {150}},   {RD_PULSE, "PWEHR", {150}},
    {WR_ADDRESS, "tASE", {10}},  {RD_ADDRESS, "tASE", {10}}, {ADDRESS_HOLD, "tAHE", {5}},
    {DATA_SETUP, "tDSWE", {10}}, {DATA_HOLD, "tHE", {15}},   END};

static const minimum ili9225_spi[] = {
    {SCK_CYCLE, "tSCYC", {20}}, {ANSWER_CYCLE, "tSCYC", {40}},
    {SCK_HIGH, "tSCH", {8}},    {ANSWER_HIGH, "tSCH", {18}},
    {SCK_LOW, "tSCL", {8}},     {ANSWER_LOW, "tSCL", {18}},
    {CS_SETUP, "tCSU", {10}},   {CS_TO_FALL, "tCSU", {10}}, {CS_HOLD, "tCH", {10}},
    {SDA_SETUP, "tSISU", {5}},  {SDA_HOLD, "tSIH", {5}},    END};

/* 18 or 16 bits; 6 bits. */
static const minimum ili9225_rgb[] = {
    {ENABLE_SETUP, "tENS", {10, 10}}, {ENABLE_HOLD, "tENH", {10, 10}},
    {PD_SETUP, "tPDS", {10, 10}},     {PD_HOLD, "tPDH", {40, 30}},
    {DOT_HIGH, "PWDH", {40, 30}},     {DOT_LOW, "PWDL", {40, 30}},
    {DOT_CYCLE, "tCYCD", {100, 80}},  END};

/* ST7773 8.1, and 8.3. */
static const minimum st7773_8080[] = {
    {WR_ADDRESS, "TAST", {10}}, {RD_ADDRESS, "TAST", {10}},  {ADDRESS_HOLD, "TAHT", {15}},
    {WR_SELECT, "TCS", {30}},   {RD_SELECT, "TRCS", {150}},
    {SELECT_WAIT, "TCSF", {10}}, {SELECT_HOLD, "TCSH", {10}},
    {WR_CYCLE, "TWC", {100}},   {WR_REST, "TWRH", {40}},     {WR_PULSE, "TWRL", {30}},
    {RD_CYCLE, "TRC", {160}},   {RD_REST, "TRDH", {40}},     {RD_PULSE, "TRDL", {100}},
    {DATA_SETUP, "TDST", {10}}, {DATA_HOLD, "TDHT", {15}},   END};

static const minimum st7773_memory[] = {
    {RD_SELECT, "TRCSFM", {250}}, {RD_CYCLE, "TRCFM", {400}},
    {RD_REST, "TRDHFM", {40}},    {RD_PULSE, "TRDLFM", {300}}, END};

static const minimum st7773_spi[] = {
    {CS_SETUP, "TCSS", {60}},        {CS_HOLD, "TCSH", {60}},
    {CS_WAIT, "TSCC", {10}},         {CS_HIGH, "TCHW", {10}},
    {SCK_CYCLE, "TSCYCW", {65}},     {SCK_HIGH, "TSHW", {20}},    {SCK_LOW, "TSLW", {40}},
    {ANSWER_CYCLE, "TSCYCR", {150}}, {ANSWER_HIGH, "TSHR", {60}}, {ANSWER_LOW, "TSLR", {80}},
    {SDA_SETUP, "TSDS", {10}},       {SDA_HOLD, "TSDH", {15}},    END};

/* ST7735S 8.1, and 7.4.1 of the ST7789VW and the ST7796S. */
static const minimum sitronix_8080[] = {
    {WR_ADDRESS, "TAST", {0}}, {RD_ADDRESS, "TAST", {0}}, {ADDRESS_HOLD, "TAHT", {10}},
    {WR_SELECT, "TCS", {15}},  {RD_SELECT, "TRCS", {45}},
    {SELECT_WAIT, "TCSF", {10}}, {SELECT_HOLD, "TCSH", {10}},
    {WR_CYCLE, "TWC", {66}},   {WR_REST, "TWRH", {15}},   {WR_PULSE, "TWRL", {15}},
    {RD_CYCLE, "TRC", {160}},  {RD_REST, "TRDH", {90}},   {RD_PULSE, "TRDL", {45}},
    {DATA_SETUP, "TDST", {10}}, {DATA_HOLD, "TDHT", {10}}, END};

static const minimum sitronix_memory[] = {
    {RD_SELECT, "TRCSFM", {355}}, {RD_CYCLE, "TRCFM", {450}},
    {RD_REST, "TRDHFM", {90}},    {RD_PULSE, "TRDLFM", {355}}, END};

/* ST7735S 8.2, where figure 5 gives E's high time the H; and 9.17. */
static const minimum st7735_6800[] = {
    {WR_CYCLE, "TWC", {66}},  {WR_PULSE, "TWRH", {15}}, {WR_REST, "TWRL", {15}},
    {RD_CYCLE, "TRC", {160}}, {RD_PULSE, "TRDH", {90}}, {RD_REST, "TRDL", {45}},
    {WR_SELECT, "TCS", {15}}, {SELECT_WAIT, "TCSF", {10}}, {RESET_PULSE, "tRESW", {10000}}, END};

static const minimum st7735_6800_memory[] = {
    {RD_CYCLE, "TRCFM", {450}}, {RD_PULSE, "TRDHFM", {90}}, {RD_REST, "TRDLFM", {355}}, END};

/* ST7735S 8.3 and 8.4; ST7789VW and ST7796S 7.4.2 and 7.4.3. The 3-line tables lack the first two
 * rows, and the ST7735S's has the last column. */
static const minimum sitronix_spi4[] = {
    {DC_SETUP, "TDCS", {10, 10, 10}},     {DC_HOLD, "TDCH", {10, 10, 10}},
    {CS_SETUP, "TCSS", {45, 15, 15}},     {CS_HOLD, "TCSH", {45, 15, 15}},
    {ANSWER_HOLD, "TSCC", {65, 65, 65}},  {CS_HIGH, "TCHW", {40, 40, 40}},
    {SCK_CYCLE, "TSCYCW", {66, 16, 66}},  {ANSWER_CYCLE, "TSCYCR", {150, 150, 150}},
    {SCK_HIGH, "TSHW", {15, 7, 15}},      {ANSWER_HIGH, "TSHR", {60, 60, 60}},
    {SCK_LOW, "TSLW", {15, 7, 15}},       {ANSWER_LOW, "TSLR", {60, 60, 60}},
    {SDA_SETUP, "TSDS", {10, 7, 10}},     {SDA_HOLD, "TSDH", {10, 7, 10}}, END};

/* 7.4.4: the ST7789VW with 18 or 16 bits, and with 6; the ST7796S, whose reset pulse is the
 * ST7789VW's (7.4.5). */
static const minimum sitronix_rgb[] = {
    {ENABLE_SETUP, "TENS", {25, 35, 15}}, {ENABLE_HOLD, "TENH", {25, 35, 15}},
    {DOT_HIGH, "PWDH", {60, 35, 30}},     {DOT_LOW, "PWDL", {60, 35, 30}},
    {PD_SETUP, "TPDS", {50, 35, 15}},     {PD_HOLD, "TPDH", {50, 35, 15}},
    {DOT_CYCLE, "TCYCD", {120, 80, 66}},  {RESET_PULSE, "TRW", {10000, 10000, 10000}}, END};

/* The columns of the next four: GC9A01A 7.3, ILI9341 18.3, and ILI9486L 17.3 for the ILI9488, whose
 * own write cycles (twc) are quoted as 40 and 50 ns. Its tcsf is 0, which cannot be broken. */
static const minimum ilitek_8080[] = {
    {SELECT_WAIT, "tcsf", {10, 10}},
    {WR_ADDRESS, "tast", {0, 0, 0}},     {RD_ADDRESS, "tast", {0, 0, 0}},
    {WR_SELECT, "tcs", {15, 15, 15}},    {RD_SELECT, "trcs", {45, 45, 45}},
    {WR_CYCLE, "twc", {66, 66, 40}},     {RD_CYCLE, "trc", {160, 160, 160}},
    {WR_REST, "twrh", {15, 15, 15}},     {RD_REST, "trdh", {90, 90, 90}},
    {WR_PULSE, "twrl", {15, 15, 15}},    {RD_PULSE, "trdl", {70, 45, 45}},
    {DATA_SETUP, "tdst", {10, 10, 10}},  {DATA_HOLD, "tdht", {10, 10, 10}},
    {RESET_PULSE, "tRW", {10000, 10000, 10000}}, END};

/* The GC9A01 has no RAMRD. */
static const minimum ilitek_memory[] = {
    {RD_SELECT, "trcsfm", {0, 355, 355}}, {RD_CYCLE, "trcfm", {0, 450, 450}},
    {RD_REST, "trdhfm", {0, 90, 90}},     {RD_PULSE, "trdlfm", {0, 355, 355}}, END};

static const minimum ilitek_spi3[] = {
    {SCK_CYCLE, "tscycw", {10, 100, 66}}, {ANSWER_CYCLE, "tscycr", {150, 150, 150}},
    {SCK_HIGH, "tshw", {5, 40, 15}},      {ANSWER_HIGH, "tshr", {60, 60, 60}},
    {SCK_LOW, "tslw", {5, 40, 15}},       {ANSWER_LOW, "tslr", {60, 60, 60}},
    {SDA_SETUP, "tsds", {5, 30, 10}},     {SDA_HOLD, "tsdh", {5, 30, 10}},
    {CS_SETUP, "tcss", {20, 60, 60}},     {CS_HOLD, "tcsh", {40, 65, 65}},
    {CS_HIGH, "tchw", {10, 40, 40}},      {CS_LAG, "tscc", {10, 20, 15}}, END};

static const minimum ilitek_spi4[] = {
    {CS_SETUP, "tcss", {20, 40, 15}},  {ANSWER_HOLD, "tcsh", {40, 40, 60}},
    {SCK_CYCLE, "twc", {10, 100, 50}}, {ANSWER_CYCLE, "trc", {150, 150, 150}},
    {SCK_HIGH, "twrh", {5, 40, 15}},   {ANSWER_HIGH, "trdh", {60, 60, 60}},
    {SCK_LOW, "twrl", {5, 40, 15}},    {ANSWER_LOW, "trdl", {60, 60, 60}},
    {DC_SETUP, "tas", {10, 10, 10}},   {DC_HOLD, "tah", {10, 10, 10}},
    {SDA_SETUP, "tds", {5, 30, 10}},   {SDA_HOLD, "tdh", {5, 30, 10}}, END};

/* ILI9341 18.3.5; ILI9486L 17.3.4. */
static const minimum ilitek_rgb[] = {
    {ENABLE_SETUP, "tENS", {15, 15}}, {ENABLE_HOLD, "tENH", {15, 15}},
    {PD_SETUP, "tPDS", {15, 15}},     {PD_HOLD, "tPDH", {15, 15}},
    {DOT_HIGH, "PWDH", {15, 15}},     {DOT_LOW, "PWDL", {15, 15}},
    {DOT_CYCLE, "tCYCD", {100, 66}},  END};

static const minimum gc9a01_rgb[] = {
    {ENABLE_SETUP, "tens", {15}}, {ENABLE_HOLD, "tenh", {15}}, {PD_SETUP, "tpds", {15}},
    {PD_HOLD, "tpdh", {15}},      {DOT_HIGH, "PWDH", {15}},    {DOT_LOW, "PWDL", {15}},
    {DOT_CYCLE, "tcycd", {100}},  END};

/* ST75256 14.1 to 14.6. */
static const minimum st75256_8080[] = {
    {WR_ADDRESS, "tAW8", {20}}, {RD_ADDRESS, "tAW8", {20}},
    {WR_CYCLE, "tCYC8", {160}}, {WR_PULSE, "tCCLW", {70}},  {WR_REST, "tCCHW", {70}},
    {RD_CYCLE, "tCYC8", {400}}, {RD_PULSE, "tCCLR", {180}}, {RD_REST, "tCCHR", {180}},
    {DATA_SETUP, "tDS8", {15}}, {DATA_HOLD, "tDH8", {15}},  {RESET_PULSE, "tRW", {1000000}}, END};

static const minimum st75256_6800[] = {
    {WR_ADDRESS, "tAW6", {20}}, {RD_ADDRESS, "tAW6", {20}},
    {WR_CYCLE, "tCYC6", {160}}, {WR_REST, "tEWLW", {70}},  {WR_PULSE, "tEWHW", {70}},
    {RD_CYCLE, "tCYC6", {400}}, {RD_REST, "tEWLR", {180}}, {RD_PULSE, "tEWHR", {180}},
    {DATA_SETUP, "tDS6", {15}}, {DATA_HOLD, "tDH6", {15}}, END};

/* The 3-line table is this one without its first two rows. */
static const minimum st75256_spi4[] = {
    {DC_SETUP, "tSAS", {20}},      {DC_HOLD, "tSAH", {20}},
    {SCK_CYCLE, "tSCYC", {80}},    {SCK_HIGH, "tSHW", {30}},    {SCK_LOW, "tSLW", {30}},
    {ANSWER_CYCLE, "tSCYC", {80}}, {ANSWER_HIGH, "tSHW", {30}}, {ANSWER_LOW, "tSLW", {30}},
    {SDA_SETUP, "tSDS", {20}},     {SDA_HOLD, "tSDH", {20}},
    {CS_SETUP, "tCSS", {20}},      {CS_HOLD, "tCSH", {20}},     END};

static const minimum st75256_i2c[] = {
    {SCL_CYCLE, "1/fSCL", {2500}},  {SCL_LOW, "tLOW", {1300}},       {SCL_HIGH, "tHIGH", {600}},
    {BIT_SETUP, "tSU;Data", {100}}, {START_SETUP, "tSU;STA", {600}}, {START_HOLD, "tHD;STA", {600}},
    {STOP_SETUP, "tSU;STO", {600}}, {BUS_FREE, "tBUF", {100}},       END};

static const minimum ssd1306_8080[] = {
    {WR_CYCLE, "tcycle", {300}}, {RD_CYCLE, "tcycle", {300}}, {WR_ADDRESS, "tAS", {10}},
    {RD_ADDRESS, "tAS", {10}},   {DATA_SETUP, "tDSW", {40}},  {DATA_HOLD, "tDHW", {7}},
    {RD_PULSE, "tPWLR", {120}},  {WR_PULSE, "tPWLW", {60}},   {RD_REST, "tPWHR", {60}},
    {WR_REST, "tPWHW", {60}},    {SELECT_HOLD, "tCSF", {20}}, {RESET_PULSE, "t1", {3000}}, END};

static const minimum ssd1306_6800[] = {
    {WR_CYCLE, "tcycle", {300}}, {RD_CYCLE, "tcycle", {300}}, {DATA_SETUP, "tDSW", {40}},
    {DATA_HOLD, "tDHW", {7}},    {RD_PULSE, "PWCSL", {120}},  {WR_PULSE, "PWCSL", {60}},
    {RD_REST, "PWCSH", {60}},    {WR_REST, "PWCSH", {60}},
    {WR_ADDRESS, "tAS", {0}}, {RD_ADDRESS, "tAS", {0}}, END};

/* In this and the next two chips, the 3-line table is the 4-line one without its first two rows. */
static const minimum ssd1306_spi4[] = {
    {DC_SETUP, "tAS", {15}},  {DC_HOLD, "tAH", {15}},   {SCK_CYCLE, "tcycle", {100}},
    {CS_SETUP, "tCSS", {20}}, {CS_HOLD, "tCSH", {10}},  {SDA_SETUP, "tDSW", {15}},
    {SDA_HOLD, "tDHW", {15}}, {SCK_LOW, "tCLKL", {20}}, {SCK_HIGH, "tCLKH", {20}}, END};

static const minimum ssd1306_i2c[] = {
    {SCL_CYCLE, "tcycle", {2500}},   {START_HOLD, "tHSTART", {600}}, {BIT_SETUP, "tSD", {100}},
    {START_SETUP, "tSSTART", {600}}, {STOP_SETUP, "tSSTOP", {600}},  {BUS_FREE, "tIDLE", {1300}}, END};

static const minimum sh1106_8080[] = {
    {WR_CYCLE, "tCYC8", {300}}, {RD_CYCLE, "tCYC8", {300}}, {DATA_SETUP, "tDS8", {40}},
    {DATA_HOLD, "tDH8", {15}},  {WR_PULSE, "tCCLW", {100}}, {RD_PULSE, "tCCLR", {120}},
    {WR_REST, "tCCHW", {100}},  {RD_REST, "tCCHR", {100}},  {RESET_PULSE, "tRW", {5000}},
    {WR_ADDRESS, "tAS8", {0}}, {RD_ADDRESS, "tAS8", {0}}, END};

static const minimum sh1106_6800[] = {
    {WR_CYCLE, "tCYC6", {300}}, {RD_CYCLE, "tCYC6", {300}}, {DATA_SETUP, "tDS6", {40}},
    {DATA_HOLD, "tDH6", {15}},  {WR_PULSE, "tEWHW", {100}}, {RD_PULSE, "tEWHR", {120}},
    {WR_REST, "tEWLW", {100}},  {RD_REST, "tEWLR", {100}},
    {WR_ADDRESS, "tAS6", {0}}, {RD_ADDRESS, "tAS6", {0}}, END};

static const minimum sh1106_spi4[] = {
    {DC_SETUP, "tSAS", {150}},  {DC_HOLD, "tSAH", {150}},  {SCK_CYCLE, "tSCYC", {250}},
    {SDA_SETUP, "tSDS", {100}}, {SDA_HOLD, "tSDH", {100}}, {CS_SETUP, "tCSS", {120}},
    {CS_HOLD, "tCSH", {60}},    {SCK_HIGH, "tSHW", {100}}, {SCK_LOW, "tSLW", {100}}, END};

static const minimum sh1106_i2c[] = {
    {SCL_CYCLE, "1/fSCL", {2500}},    {SCL_LOW, "TLOW", {1300}},       {SCL_HIGH, "THIGH", {600}},
    {BIT_SETUP, "TSU:DATA", {100}},   {START_SETUP, "TSU:START", {600}},
    {START_HOLD, "THD:START", {600}}, {STOP_SETUP, "TSU:STOP", {600}}, {BUS_FREE, "TBUF", {1300}}, END};

/* The ST7565 has these without the first two rows. */
static const minimum st7567_8080[] = {
    {ADDRESS_HOLD, "tAH8", {10}}, {DATA_HOLD, "tDH8", {20}},  {WR_CYCLE, "tCYC8", {240}},
    {RD_CYCLE, "tCYC8", {240}},   {WR_PULSE, "tCCLW", {80}},  {WR_REST, "tCCHW", {80}},
    {RD_PULSE, "tCCLR", {140}},   {RD_REST, "tCCHR", {80}},   {DATA_SETUP, "tDS8", {40}},
    {RESET_PULSE, "tRW", {1000}},
    {WR_ADDRESS, "tAW8", {0}}, {RD_ADDRESS, "tAW8", {0}}, END};

static const minimum st7567_6800[] = {
    {ADDRESS_HOLD, "tAH6", {10}}, {DATA_HOLD, "tDH6", {10}},  {WR_CYCLE, "tCYC6", {240}},
    {RD_CYCLE, "tCYC6", {240}},   {WR_REST, "tEWLW", {80}},   {WR_PULSE, "tEWHW", {80}},
    {RD_REST, "tEWLR", {80}},     {RD_PULSE, "tEWHR", {140}}, {DATA_SETUP, "tDS6", {40}},
    {WR_ADDRESS, "tAW6", {0}}, {RD_ADDRESS, "tAW6", {0}}, END};

static const minimum st756x_spi4[] = {
    {DC_SETUP, "tSAS", {20}}, {DC_HOLD, "tSAH", {10}},  {SCK_CYCLE, "tSCYC", {50}},
    {SCK_HIGH, "tSHW", {25}}, {SCK_LOW, "tSLW", {25}},  {SDA_SETUP, "tSDS", {20}},
    {SDA_HOLD, "tSDH", {10}}, {CS_SETUP, "tCSS", {20}}, {CS_HOLD, "tCSH", {40}}, END};

static const minimum st7567_i2c[] = {
    {SCL_CYCLE, "1/fSCL", {2500}},  {SCL_LOW, "tLOW", {160}},       {SCL_HIGH, "tHIGH", {60}},
    {BIT_SETUP, "tSU;Data", {80}},  {START_SETUP, "tSU;STA", {90}}, {START_HOLD, "tHD;STA", {220}},
    {STOP_SETUP, "tSU;STO", {110}}, {BUS_FREE, "tBUF", {150}},      END};

/* HD66772 tables 70, 71, 72 and 73, and table 76. */
static const minimum hd66772_80[] = {
    {WR_CYCLE, "tCYCW", {600, 200, 250, 100}}, {RD_CYCLE, "tCYCR", {800, 800, 500, 500}},
    {WR_PULSE, "PWLW", {90, 90, 40, 40}},      {RD_PULSE, "PWLR", {350, 350, 250, 250}},
    {WR_REST, "PWHW", {300, 90, 70, 40}},      {RD_REST, "PWHR", {400, 400, 200, 200}},
    {WR_ADDRESS, "tAS", {0, 0, 0, 0}},         {RD_ADDRESS, "tAS", {10, 10, 10, 10}},
    {ADDRESS_HOLD, "tAH", {5, 5, 2, 2}},
    {VLD_SETUP, "tVS", {60, 60, 25, 25}},      {VLD_HOLD, "tVH", {15, 15, 2, 2}},
    {DATA_SETUP, "tDSW", {60, 60, 25, 25}},    {DATA_HOLD, "tH", {15, 15, 2, 2}},
    {RESET_PULSE, "tRES", {1000000, 1000000, 1000000, 1000000}}, END};

/* Tables 74 and 75. */
static const minimum hd66772_spi[] = {
    {SCK_CYCLE, "tSCYC", {100, 100}}, {ANSWER_CYCLE, "tSCYC", {500, 350}},
    {SCK_HIGH, "tSCH", {40, 40}},     {ANSWER_HIGH, "tSCH", {230, 150}},
    {SCK_LOW, "tSCL", {40, 40}},      {ANSWER_LOW, "tSCL", {230, 150}},
    {CS_SETUP, "tCSU", {20, 20}},     {CS_HOLD, "tCH", {60, 60}},
    {SDA_SETUP, "tSISU", {30, 30}},   {SDA_HOLD, "tSIH", {30, 30}}, END};

/* Tables 77, 78 and 79; table 80 below 2.7 V, and from there. */
static const minimum hd66772_rgb[] = {
    {ENABLE_SETUP, "tENS", {20, 10, 20, 10, 10}},  {ENABLE_HOLD, "tENH", {80, 20, 50, 20, 20}},
    {DOT_VLD_SETUP, "tVLS", {20, 10, 20, 10, 10}}, {DOT_VLD_HOLD, "tVLH", {80, 40, 65, 40, 30}},
    {DOT_LOW, "PWDL", {90, 40, 50, 30, 30}},       {DOT_HIGH, "PWDH", {90, 40, 50, 30, 30}},
    {DOT_CYCLE, "tCYCD", {200, 100, 120, 70, 70}},
    {PD_SETUP, "tPDS", {20, 10, 20, 10, 10}},      {PD_HOLD, "tPDH", {80, 40, 65, 40, 30}}, END};

/* TR7707, AC Characters. */
static const minimum tr7707_80[] = {
    {WR_CYCLE, "tCYCW", {350}}, {RD_CYCLE, "tCYCR", {500}},
    {WR_PULSE, "PWLW", {170}},  {RD_PULSE, "PWLR", {250}},
    {WR_REST, "PWHW", {180}},   {RD_REST, "PWHR", {250}},
    {WR_ADDRESS, "tAS", {50}},  {RD_ADDRESS, "tAS", {50}}, {ADDRESS_HOLD, "tAH", {20}},
    {DATA_SETUP, "tDSW", {70}}, {DATA_HOLD, "tH", {60}},   {RESET_PULSE, "tRW", {2000}}, END};

static const minimum tr7707_68[] = {
    {WR_CYCLE, "tCYCE", {350}},  {RD_CYCLE, "tCYCE", {500}},
    {WR_PULSE, "PWEH", {170}},   {RD_PULSE, "PWEH", {250}},
    {WR_REST, "PWEL", {180}},    {RD_REST, "PWEL", {250}},
    {WR_ADDRESS, "tASE", {50}},  {RD_ADDRESS, "tASE", {50}}, {ADDRESS_HOLD, "tAHE", {20}},
    {DATA_SETUP, "tDSWE", {70}}, {DATA_HOLD, "tHE", {60}},   END};

static const minimum tr7707_spi[] = {
    {SCK_CYCLE, "tCYS", {250}}, {SCK_HIGH, "tWHS", {125}}, {SCK_LOW, "tWLS", {125}},
    {DC_SETUP, "tASS", {110}},  {DC_HOLD, "tAHS", {110}},
    {SDA_SETUP, "tDSS", {110}}, {SDA_HOLD, "tDHS", {110}},
    {CS_SETUP, "tCSS", {110}},  {CS_HOLD, "tCHS", {110}},  END};

#define HWM "cmd 3; data 0230; cmd 22"
#define RGB(rim) "cmd 0c; data 011" #rim "; cmd 22"
#define READ_ON_SDA "cmd 00 66; data 00 01; cmd 00 00"

const ac_case ac_cases[] = {
    {"st7775r", "8080-8", .rows = ili9225_i80},
    {"st7775r", "8080-8", .rows = st7775r_reset},
    {"st7775r", "8080-18", .rows = ili9225_i80},
    {"st7775r", "6800-16", .rows = ili9225_m68},
    {"st7775r", "spi-start", ili9225_spi, .opening = 0x73, 8},
    {"st7775r", "spi4", ili9225_spi, .prelude = READ_ON_SDA},
    {"st7775r", "spi3", ili9225_spi, .prelude = READ_ON_SDA, 1, 1},
    {"st7775r", "8080-16", ili9225_rgb, 0, .prelude = RGB(0)},
    {"st7775r", "8080-16", ili9225_rgb, 0, .prelude = RGB(1)},
    {"st7775r", "8080-16", ili9225_rgb, 1, .prelude = RGB(2)},

    {"ili9225", "8080-8", .rows = ili9225_i80},
    {"ili9225", "8080-8", .rows = ili9225_reset},
    {"ili9225", "6800-9", .rows = ili9225_m68},
    {"ili9225", "spi4", ili9225_spi, .prelude = READ_ON_SDA},
    {"ili9225", "8080-16", ili9225_rgb, 1, .prelude = RGB(2)},

    {"st7773", "8080-8", st7773_8080, .prelude = "cmd 2e; cmd 04"},
    {"st7773", "8080-16", st7773_memory, .prelude = "cmd 2e"},
    {"st7773", "spi3", st7773_spi, .opening = 0x0a, 9},
    {"st7773", "spi4", st7773_spi, .opening = 0x0a, 8},

    {"st7735", "8080-8", .rows = sitronix_8080},
    {"st7735", "8080-9", sitronix_memory, .prelude = "cmd 2e"},
    {"st7735", "6800-8", .rows = st7735_6800},
    {"st7735", "6800-16", st7735_6800_memory, .prelude = "cmd 2e"},
    {"st7735", "spi4", sitronix_spi4, 0, .opening = 0xda, 8},
    {"st7735", "spi3", sitronix_spi4 + 2, 2, .opening = 0xda, 9},

    {"st7789", "8080-8", .rows = sitronix_8080},
    {"st7789", "8080-16", sitronix_memory, .prelude = "cmd 2e"},
    {"st7789", "spi4", sitronix_spi4, 1, .opening = 0xda, 8},
    {"st7789", "spi3", sitronix_spi4 + 2, 1, .opening = 0xda, 9},
    {"st7789", "spi3", sitronix_rgb, 0, .prelude = "cmd b1; data 41 02 14; cmd b0; data 11 f0"},
    {"st7789", "spi3", sitronix_rgb, 1, .prelude = "cmd b1; data 41 02 14; cmd b0; data 11 f4"},

    {"st7796", "8080-8", .rows = sitronix_8080},
    {"st7796", "8080-16", sitronix_memory, .prelude = "cmd 2e"},
    {"st7796", "spi4", sitronix_spi4, 2, .opening = 0xda, 8},
    {"st7796", "spi3", sitronix_spi4 + 2, 2, .opening = 0xda, 9},
    {"st7796", "spi3", sitronix_rgb, 2,
     .prelude = "cmd f0; data c3; cmd f0; data 96; cmd b0; data 01; cmd b6; data 20 02 3b"},

    {"gc9a01", "8080-8", .rows = ilitek_8080},
    {"gc9a01", "spi3", ilitek_spi3, 0, .opening = 0xda, 9},
    {"gc9a01", "spi4", ilitek_spi4, 0, .opening = 0xda, 8},
    {"gc9a01", "spi3", gc9a01_rgb, .prelude = "cmd b0; data 41; cmd f6; data c6"},

    {"ili9341", "8080-8", ilitek_8080, .column = 1},
    {"ili9341", "8080-16", ilitek_memory, 1, .prelude = "cmd 2e"},
    {"ili9341", "spi3", ilitek_spi3, 1, .opening = 0xda, 9},
    {"ili9341", "spi4", ilitek_spi4, 1, .opening = 0xda, 8},
    {"ili9341", "spi3", ilitek_rgb, 0, .prelude = "cmd b0; data 41; cmd f6; data 01 00 06"},

    {"ili9488", "8080-8", ilitek_8080 + 1, .column = 2},
    {"ili9488", "8080-16", ilitek_memory, 2, .prelude = "cmd 2e"},
    {"ili9488", "spi3", ilitek_spi3, 2, .opening = 0xda, 9},
    {"ili9488", "spi4", ilitek_spi4, 2, .opening = 0xda, 8},
    {"ili9488", "spi3", ilitek_rgb, 1, .prelude = "cmd b0; data 01; cmd b6; data 30 02 3b"},

    {"st75256", "8080-8", .rows = st75256_8080},
    {"st75256", "6800-8", .rows = st75256_6800},
    {"st75256", "spi4", st75256_spi4, .opening = 0xfe, 8},
    {"st75256", "spi3", st75256_spi4 + 2, .opening = 0xfe, 9},
    {"st75256", "i2c", .rows = st75256_i2c},

    {"ssd1306", "8080-8", .rows = ssd1306_8080},
    {"ssd1306", "6800-8", .rows = ssd1306_6800},
    {"ssd1306", "spi4", .rows = ssd1306_spi4},
    {"ssd1306", "spi3", .rows = ssd1306_spi4 + 2},
    {"ssd1306", "i2c", .rows = ssd1306_i2c},

    {"sh1106", "8080-8", .rows = sh1106_8080},
    {"sh1106", "6800-8", .rows = sh1106_6800},
    {"sh1106", "spi4", .rows = sh1106_spi4},
    {"sh1106", "spi3", .rows = sh1106_spi4 + 2},
    {"sh1106", "i2c", .rows = sh1106_i2c},

    {"st7565", "8080-8", .rows = st7567_8080 + 2},
    {"st7565", "6800-8", .rows = st7567_6800 + 2},
    {"st7565", "spi4", .rows = st756x_spi4},
    {"st7567", "8080-8", .rows = st7567_8080},
    {"st7567", "6800-8", .rows = st7567_6800},
    {"st7567", "spi4", .rows = st756x_spi4},
    {"st7567", "spi3", .rows = st756x_spi4 + 2},
    {"st7567", "i2c", .rows = st7567_i2c},

    {"hd66772", "8080-16", hd66772_80, 0, .settings = "vcc=2.39"},
    {"hd66772", "8080-16", hd66772_80, 1, "vcc=1.8", .prelude = HWM},
    {"hd66772", "8080-16", hd66772_80, 2, .settings = "vcc=2.4"},
    {"hd66772", "8080-16", hd66772_80, 3, "vcc=3.7", .prelude = HWM},
    {"hd66772", "spi-start", hd66772_spi, 0, "vcc=2", .opening = 0x73, 8},
    {"hd66772", "spi-start", hd66772_spi, 1, .opening = 0x73, 8},
    {"hd66772", "8080-16", hd66772_rgb, 0, "vcc=2", .prelude = RGB(0)},
    {"hd66772", "8080-16", hd66772_rgb, 1, "vcc=2.5", .prelude = RGB(0)},
    {"hd66772", "8080-16", hd66772_rgb, 1, .prelude = RGB(1)},
    {"hd66772", "8080-16", hd66772_rgb, 2, "vcc=2", .prelude = RGB(2)},
    {"hd66772", "8080-16", hd66772_rgb, 3, "vcc=2.69", .prelude = RGB(2)},
    {"hd66772", "8080-16", hd66772_rgb, 4, "vcc=2.7", .prelude = RGB(2)},

    {"tr7707", "8080-16", .rows = tr7707_80},
    {"tr7707", "6800-8", .rows = tr7707_68},
    {"tr7707", "spi4", .rows = tr7707_spi},
};
/* clang-format on */

const int ac_case_count = sizeof ac_cases / sizeof *ac_cases;
