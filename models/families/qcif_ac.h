/* The rows of the QCIF+ chips' AC tables (ILI9225 14.6). Each chip adds its reset pulse. */
#ifndef LCDEMU_FAMILIES_QCIF_AC_H
#define LCDEMU_FAMILIES_QCIF_AC_H

#include "families/qcif.h"

/* clang-format off */
#define QCIF_AC_ROWS                                                                               \
    {BUS_8080, AC_WRITE_CYCLE, "tCYCW", 100, 0},                                                   \
    {BUS_8080, AC_WRITE_ACTIVE, "PWLW", 50, 0},                                                    \
    {BUS_8080, AC_WRITE_IDLE, "PWHW", 50, 0},                                                      \
    {BUS_8080, AC_WRITE_DC_SETUP, "tAS", 10, 0},                                                   \
    {BUS_8080, AC_READ_CYCLE, "tCYCR", 300, 0},                                                    \
    {BUS_8080, AC_READ_ACTIVE, "PWLR", 150, 0},                                                    \
    {BUS_8080, AC_READ_IDLE, "PWHR", 150, 0},                                                      \
    {BUS_8080, AC_READ_DC_SETUP, "tAS", 5, 0},                                                     \
    {BUS_8080, AC_DC_HOLD, "tAH", 5, 0},                                                           \
    {BUS_8080, AC_DATA_SETUP, "tDSW", 10, 0},                                                      \
    {BUS_8080, AC_DATA_HOLD, "tH", 15, 0},                                                         \
                                                                                                   \
    {BUS_6800, AC_WRITE_CYCLE, "tCYCEW", 100, 0},                                                  \
    {BUS_6800, AC_WRITE_ACTIVE, "PWEHW", 50, 0},                                                   \
    {BUS_6800, AC_WRITE_IDLE, "PWELW", 50, 0},                                                     \
    {BUS_6800, AC_WRITE_DC_SETUP, "tASE", 10, 0},                                                  \
    {BUS_6800, AC_READ_CYCLE, "tCYCER", 300, 0},                                                   \
    {BUS_6800, AC_READ_ACTIVE, "PWEHR", 150, 0},                                                   \
    {BUS_6800, AC_READ_IDLE, "PWELR", 150, 0},                                                     \
    {BUS_6800, AC_READ_DC_SETUP, "tASE", 10, 0},                                                   \
    {BUS_6800, AC_DC_HOLD, "tAHE", 5, 0},                                                          \
    {BUS_6800, AC_DATA_SETUP, "tDSWE", 10, 0},                                                     \
    {BUS_6800, AC_DATA_HOLD, "tHE", 15, 0},                                                        \
                                                                                                   \
    {BUS_SPI, AC_WRITE_CYCLE, "tSCYC", 20, 0},                                                     \
    {BUS_SPI, AC_WRITE_ACTIVE, "tSCL", 8, 0},                                                      \
    {BUS_SPI, AC_WRITE_IDLE, "tSCH", 8, 0},                                                        \
    {BUS_SPI, AC_READ_CYCLE, "tSCYC", 40, 0},                                                      \
    {BUS_SPI, AC_READ_ACTIVE, "tSCL", 18, 0},                                                      \
    {BUS_SPI, AC_READ_IDLE, "tSCH", 18, 0},                                                        \
    {BUS_SPI, AC_WRITE_CS_SETUP, "tCSU", 10, 0},                                                   \
    {BUS_SPI, AC_CS_LEAD, "tCSU", 10, 0},                                                          \
    {BUS_SPI, AC_CS_HOLD, "tCH", 10, 0},                                                           \
    {BUS_SPI, AC_DATA_SETUP, "tSISU", 5, 0},                                                       \
    {BUS_SPI, AC_DATA_HOLD, "tSIH", 5, 0},                                                         \
                                                                                                   \
    {BUS_ANY, AC_DOT_CYCLE, "tCYCD", 100, 0},                                                      \
    {BUS_ANY, AC_DOT_LOW, "PWDL", 40, 0},                                                          \
    {BUS_ANY, AC_DOT_HIGH, "PWDH", 40, 0},                                                         \
    {BUS_ANY, AC_ENABLE_SETUP, "tENS", 10, 0},                                                     \
    {BUS_ANY, AC_ENABLE_HOLD, "tENH", 10, 0},                                                      \
    {BUS_ANY, AC_PD_SETUP, "tPDS", 10, 0},                                                         \
    {BUS_ANY, AC_PD_HOLD, "tPDH", 40, 0},                                                          \
    {BUS_ANY, AC_DOT_CYCLE, "tCYCD", 80, QCIF_RGB_6_BIT},                                          \
    {BUS_ANY, AC_DOT_LOW, "PWDL", 30, QCIF_RGB_6_BIT},                                             \
    {BUS_ANY, AC_DOT_HIGH, "PWDH", 30, QCIF_RGB_6_BIT},                                            \
    {BUS_ANY, AC_PD_HOLD, "tPDH", 30, QCIF_RGB_6_BIT}
/* clang-format on */

#endif
