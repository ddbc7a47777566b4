/* The search for pins and for the chip. Two bytes make the levels of 12 nameless channels, and a
 * third the time to the next. An odd first byte makes them a design's signals, and one from F0h
 * on leaves the chip open too. */
#include "bus/sketch.h"
#include "capture.h"

enum { CHANNELS = 12, MOST_SAMPLES = 4096, LONGEST_STEP = 24 + 3 * CHANNELS };

/* The chips take a thousand times longer over a hookup than the search does, and other targets fuzz
 * them. So the fuzzer links this in their place. */
int cheap_sense(const word_sketch *words, const char *only);
int cheap_sense(const word_sketch *words, const char *only)
{
    (void)only;
    return words->word_count ? (int)(words->words[0] % 32 + words->run_count) - 8 : 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static char text[1024 + MOST_SAMPLES * LONGEST_STEP];
    char *end = text;
    end += sprintf(end, "$version %s $end $timescale 10ns $end\n",
                   size && *data % 2 ? "Icarus" : "none");
    for (int n = 0; n < CHANNELS; n++) {
        end += sprintf(end, "$var wire 1 %c D%d $end\n", 'a' + n, n);
    }
    end += sprintf(end, "$enddefinitions $end\n");
    unsigned long long time = 0;
    for (size_t at = 1; at + 3 <= size && at < 3 * MOST_SAMPLES; at += 3) {
        end += sprintf(end, "#%llu", time);
        for (int n = 0; n < CHANNELS; n++) {
            *end++ = ' ';
            *end++ = data[at + n / 8] >> n % 8 & 1 ? '1' : '0';
            *end++ = (char)('a' + n);
        }
        *end++ = '\n';
        time += (unsigned long long)data[at + 2] * data[at + 2] * data[at + 2];
    }
    play_capture(text, (size_t)(end - text), size && *data >= 0xf0 ? WITH_NO_CHIP : WITH_NO_PINS);
    return 0;
}
