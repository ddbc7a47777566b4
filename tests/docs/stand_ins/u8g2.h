/* What the recipe in docs/client.md needs of u8g2: its signatures, and its order of messages. */
#ifndef U8G2_H
#define U8G2_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    U8X8_MSG_BYTE_SEND,
    U8X8_MSG_BYTE_START_TRANSFER,
    U8X8_MSG_BYTE_END_TRANSFER,
    U8X8_MSG_BYTE_SET_DC,
    U8X8_MSG_DELAY_MILLI,
    U8X8_MSG_GPIO_RESET
};

typedef struct u8x8_t u8x8_t, u8g2_t;
typedef uint8_t (*u8x8_msg_cb)(u8x8_t *, uint8_t, uint8_t, void *);

struct u8x8_t {
    u8x8_msg_cb bytes, gpio;
    bool is_i2c;
    uint8_t pages[4][128];
};

#define U8G2_R0 0
#define u8x8_GetI2CAddress(u) 0x78
#define u8g2_Setup_ssd1306_128x32_univision_f(u, turn, b, g) set_up(u, false, b, g)
#define u8g2_Setup_ssd1306_i2c_128x32_univision_f(u, turn, b, g) set_up(u, true, b, g)

static void set_up(u8g2_t *u, bool is_i2c, u8x8_msg_cb bytes, u8x8_msg_cb gpio)
{
    u->is_i2c = is_i2c;
    u->bytes = bytes;
    u->gpio = gpio;
}

static void transfer(u8g2_t *u, bool is_data, uint8_t *bytes, uint8_t count)
{
    uint8_t control = is_data ? 0x40 : 0;
    u->bytes(u, U8X8_MSG_BYTE_START_TRANSFER, 0, NULL);
    if (u->is_i2c) {
        u->bytes(u, U8X8_MSG_BYTE_SEND, 1, &control);
    } else {
        u->bytes(u, U8X8_MSG_BYTE_SET_DC, is_data, NULL);
    }
    u->bytes(u, U8X8_MSG_BYTE_SEND, count, bytes);
    u->bytes(u, U8X8_MSG_BYTE_END_TRANSFER, 0, NULL);
}

static void u8g2_InitDisplay(u8g2_t *u)
{
    uint8_t init[] = {0x8d, 0x14, 0x20, 0x00, 0xa8, 0x1f, 0xda, 0x02, 0xa1, 0xc8};
    for (int step = 0; step < 3; step++) {
        u->gpio(u, U8X8_MSG_GPIO_RESET, step != 1, NULL);
        u->gpio(u, U8X8_MSG_DELAY_MILLI, 100, NULL);
    }
    transfer(u, false, init, sizeof init);
}

static void u8g2_SetPowerSave(u8g2_t *u, uint8_t is_on)
{
    uint8_t command = is_on ? 0xae : 0xaf;
    transfer(u, false, &command, 1);
}

static void u8g2_ClearBuffer(u8g2_t *u)
{
    for (size_t i = 0; i < sizeof u->pages; i++) {
        u->pages[i / 128][i % 128] = 0;
    }
}

static void u8g2_DrawBox(u8g2_t *u, int left, int top, int width, int height)
{
    for (int y = top; y < top + height; y++) {
        for (int x = left; x < left + width; x++) {
            u->pages[y / 8][x] |= (uint8_t)(1 << y % 8);
        }
    }
}

static void u8g2_SendBuffer(u8g2_t *u)
{
    for (int page = 0; page < 4; page++) {
        transfer(u, true, u->pages[page], 128);
    }
}

#endif
