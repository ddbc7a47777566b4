#include "capture/formats/foreign.h"

#include <string.h>

#define MAGIC(bytes) bytes, sizeof(bytes) - 1
#define FST "this is a waveform in GTKWave's FST format; play it with: fst2vcd FILE | lcdemu ... -"

typedef struct signature {
    const char *bytes;
    size_t size;
    size_t reach; /* how far into the file they may start */
    const char *advice;
} signature;

static const signature signatures[] = {
    {MAGIC("\0\0\0\0\0\0\0\1\x49"), 0, FST},
    {MAGIC("\xfe\0\0\0\0"), 0, FST}, /* packed as a whole */
    {MAGIC("GHDLwave"), 0,
     "this is GHDL's GHW waveform; run the simulation with --vcd=FILE, not --wave"},
    {MAGIC("\x13\x80\0"), 0,
     "this is a waveform in GTKWave's LXT2 format; convert it with lxt2vcd"},
    {MAGIC("VZ\0"), 0, "this is a waveform in GTKWave's VZT format; convert it with vzt2vcd"},
    {MAGIC("<SALEAE>"), 0,
     "a Saleae binary export holds one nameless channel; save the capture as .sal, "
     "or " SALEAE_ADVICE},
    {MAGIC("Data save"), 16,
     "this is a .logicdata file of Saleae's Logic 1; there, use Export Data and choose CSV"},
    {MAGIC("kvdat\0"), INPUT_BUFFER_SIZE,
     "this is a Kingst .kvdat file; in KingstVIS, use Export Data and choose CSV"},
    {MAGIC("\x1f\x8b"), 0, "the file is compressed; play it with: gzip -dc FILE | lcdemu ... -"},
};

static bool has(const uint8_t *bytes, size_t size, const signature *s)
{
    for (size_t at = 0; at <= s->reach && at + s->size <= size; at++) {
        if (memcmp(bytes + at, s->bytes, s->size) == 0) {
            return true;
        }
    }
    return false;
}

/* "spi-1: 2A" from sigrok-cli, or "120-184 SPI: MOSI data: 2A" from PulseView. */
static bool is_annotation(const uint8_t *bytes, size_t size)
{
    char line[64];
    snprintf(line, sizeof line, "%.*s", (int)(size < sizeof line ? size : sizeof line),
             (const char *)bytes);
    int end = 0;
    sscanf(line, "%*[a-z0-9_]-%*[0-9]:%n", &end);
    sscanf(line, "%*[0-9]-%*[0-9] %*[^:\n]:%n", &end);
    return end > 0;
}

const char *foreign_file(const uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < COUNT_OF(signatures); i++) {
        if (has(bytes, size, &signatures[i])) {
            return signatures[i].advice;
        }
    }
    return is_annotation(bytes, size)
               ? "this is a table that sigrok decoded, which tells neither D/C nor the framing; "
                 "give lcdemu the capture itself, saved as .sr"
               : NULL;
}

const char *foreign_archive(const archive *a)
{
    if (archive_has(a, "xl/workbook.xml") || archive_has(a, "content.xml")) {
        return "this is a spreadsheet; save it as CSV";
    }
    if (a->cut_short) {
        return "the archive is cut short or damaged, and its list of channels is lost "
               "[damaged-input]";
    }
    return "this ZIP archive is neither sigrok's .sr, Saleae's .sal nor DSView's .dsl; unpack it, "
           "or export the capture as CSV or VCD";
}
