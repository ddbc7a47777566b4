#include "playback/text_file.h"

#include "base/place.h"
#include "base/text.h"
#include "os/input_file.h"
#include "trace/text_decoder.h"

#include <stdlib.h>
#include <string.h>

typedef struct whole_text {
    char *text;
    size_t size;
} whole_text;

static bool append(whole_text *whole, const char *piece, size_t size, lcdemu_error *error)
{
    if (memchr(piece, 0, size)) {
        return fail(error, "this is not a text file");
    }
    char *longer = realloc(whole->text, whole->size + size + 1);
    if (!longer) {
        return fail(error, "out of memory");
    }
    memcpy(longer + whole->size, piece, size);
    *whole = (whole_text){longer, whole->size + size};
    longer[whole->size] = '\0';
    return true;
}

static bool decode_all(input_file *file, size_t limit, whole_text *whole, lcdemu_error *error)
{
    text_decoder decoder = {0};
    bool good = append(whole, "", 0, error);
    for (size_t size = 1; good && size > 0;) {
        good = input_read(file, &size, error) &&
               (file->position <= limit ||
                fail(error, "the file is larger than the limit of %zu bytes", limit));
        text_decoder_feed(&decoder, file->piece, size);
        const char *text = NULL;
        for (size_t length; good && (length = text_decoder_next(&decoder, &text));) {
            good = append(whole, text, length, error);
        }
    }
    return good;
}

char *text_file_read(const char *path, size_t limit, lcdemu_error *error)
{
    whole_text whole = {0};
    input_file *file = input_open(path, error);
    if (!file || !decode_all(file, limit, &whole, error)) {
        fail_at(error, format_place(input_name(path), 0).text);
        free(whole.text);
        whole.text = NULL;
    }
    input_close(file);
    return whole.text;
}
