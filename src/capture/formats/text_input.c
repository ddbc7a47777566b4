#include "capture/formats/text_input.h"

#include <string.h>

static size_t next_piece(recording *r, text_input *t, const char **piece)
{
    size_t size = 0;
    while (!(size = text_decoder_next(&t->decoder, piece)) && !t->decoder.ended) {
        if (!input_read(r->file, &size, &r->error)) {
            r->failed = true;
            return 0;
        }
        text_decoder_feed(&t->decoder, r->file->piece, size);
        progress_show(&r->progress, r->file->position, r->file->size);
    }
    return size;
}

/* Moves what is unread to the front and adds to it. A zero follows, which stops every scan. */
static bool refill(recording *r, text_input *t)
{
    if (t->end - t->at > LONGEST_TEXT) {
        return recording_fail(r, "the line is longer than the limit of %d bytes", LONGEST_TEXT);
    }
    memmove(t->buffer, t->buffer + t->at, t->end - t->at);
    t->end -= t->at;
    t->at = 0;
    const char *piece = NULL;
    size_t size = r->failed ? 0 : next_piece(r, t, &piece);
    if (size) {
        memcpy(t->buffer + t->end, piece, size);
    }
    t->end += size;
    t->buffer[t->end] = '\0';
    return size > 0;
}

/* Ends the text at `length`, and steps over the character that stood there. */
static inline char *cut(recording *r, text_input *t, size_t length)
{
    char *text = t->buffer + t->at;
    char after = text[length];
    bool is_last = t->at + length == t->end;
    if (!after && !is_last) {
        recording_fail_damaged(r, "the file is damaged: it holds a zero byte");
    }
    t->lines_ended += after == '\r' || (after == '\n' && (length || !t->after_cr));
    t->after_cr = after == '\r';
    t->unended = is_last;
    t->at += length + !is_last;
    text[length] = '\0';
    return r->failed ? NULL : text;
}

/* The next run of characters, perhaps empty, up to a line's end or any white space. */
static inline char *next_run(recording *r, text_input *t, bool whole_line)
{
    size_t length = 0;
    r->place = t->lines_ended + 1;
    do {
        const char *text = t->buffer + t->at;
        if (whole_line) {
            length += strcspn(text + length, "\r\n");
        }
        while ((unsigned char)text[length] > ' ') {
            length++;
        }
    } while (t->at + length == t->end && refill(r, t));
    return t->at == t->end ? NULL : cut(r, t, length);
}

char *text_next_line(recording *r, text_input *t)
{
    char *line = NULL;
    while ((line = next_run(r, t, true)) && !*line) {
    }
    return line;
}

char *text_next_word(recording *r, text_input *t)
{
    char *word = NULL;
    while ((word = next_run(r, t, false)) && !*word) {
    }
    return word;
}
