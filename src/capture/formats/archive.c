#include "capture/formats/archive.h"

#include "capture/formats/text_input.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* Takes the stream over. */
static zip_t *open_stream(FILE *stream, zip_error_t *why)
{
    zip_source_t *source = stream ? zip_source_filep_create(stream, 0, -1, why) : NULL;
    zip_t *zip = source ? zip_open_from_source(source, ZIP_RDONLY, why) : NULL;
    if (source && !zip) {
        zip_source_free(source);
    } else if (stream && !source) {
        fclose(stream);
    }
    return zip;
}

bool archive_open(archive *a, input_file *file, lcdemu_error *error)
{
    zip_error_t why;
    zip_error_init(&why);
    *a = (archive){.zip = open_stream(descriptor_stream(file->descriptor, true), &why)};
    if (!a->zip) {
        fail(error, "the archive is cut short or damaged: %s [damaged-input]",
             zip_error_strerror(&why));
        a->zip = open_stream(archive_repair(file->descriptor, file->size), &why);
        a->cut_short = true;
    }
    zip_error_fini(&why);
    return a->zip != NULL;
}

void archive_close(archive *a)
{
    if (a->zip) {
        zip_discard(a->zip);
    }
    a->zip = NULL;
}

bool archive_has(const archive *a, const char *member)
{
    return zip_name_locate(a->zip, member, 0) >= 0;
}

bool archive_begin(recording *r, archive *a)
{
    r->failed = !archive_open(a, r->file, &r->error);
    return !r->failed;
}

bool archive_end(recording *r, const archive *a)
{
    return a->cut_short && recording_fail_damaged(r, "the archive is cut short or damaged");
}

static bool take_line(recording *r, char *line, const char **section, archive_setting *take)
{
    line = text_trim(line);
    char *equals = strchr(line, '=');
    if (*line == '[') {
        *section = line;
    }
    if (strchr("[#;", *line)) {
        return true;
    }
    if (!equals) {
        return take(r, *section, "", line);
    }
    *equals = '\0';
    return take(r, *section, text_trim(line), text_trim(equals + 1));
}

bool archive_read_settings(recording *r, const archive *a, const char *member,
                           archive_setting *take)
{
    char text[LONGEST_TEXT + 1];
    member_run m;
    size_t size = members_open(r, &m, a, member, member, 0)
                      ? members_read(r, &m, (uint8_t *)text, sizeof text)
                      : 0;
    members_close(&m);
    if (size == sizeof text) {
        return recording_fail(r, "'%s' is larger than the limit of %d bytes", member, LONGEST_TEXT);
    }
    text[size] = '\0';
    const char *section = "";
    char *rest = text;
    char *line = text_split(&rest, "\r\n");
    while (line && !r->failed && take_line(r, line, &section, take)) {
        line = text_split(&rest, "\r\n");
    }
    return !r->failed;
}

/* The number that follows `prefix` and ends `name`, else -1. */
static long number_after(const char *name, const char *prefix)
{
    const char *digits = name ? text_after(name, prefix) : NULL;
    size_t count = digits ? strspn(digits, "0123456789") : 0;
    return count && count < 10 && !digits[count] ? strtol(digits, NULL, 10) : -1;
}

long archive_probe_number(const char *key)
{
    return number_after(key, "probe");
}

bool members_open(recording *r, member_run *m, const archive *a, const char *whole,
                  const char *prefix, unsigned first)
{
    bool numbered = !whole || !archive_has(a, whole);
    *m = (member_run){.zip = a->zip, .numbered = numbered, .next = first, .last = first};
    snprintf(m->prefix, sizeof m->prefix, "%s", numbered ? prefix : whole);
    bool found = false;
    zip_stat_t member;
    for (zip_uint64_t i = 0; zip_stat_index(a->zip, i, 0, &member) == 0; i++) {
        long number = numbered ? number_after(member.name, prefix) : -1;
        if (number >= 0 || (!numbered && strcmp(member.name, whole) == 0)) {
            found = true;
            m->size += member.size;
            m->last = number > (long)m->last ? (uint64_t)number : m->last;
        }
    }
    if (!found) {
        archive_end(r, a);
        recording_fail(r, "the archive has no logic samples: '%s' is missing",
                       whole ? whole : prefix);
    }
    return found;
}

static bool open_next(recording *r, member_run *m)
{
    snprintf(m->name, sizeof m->name, "%s", m->prefix);
    if (m->numbered) {
        text_append(m->name, sizeof m->name, "%" PRIu64, m->next);
    }
    m->next++;
    m->file = zip_fopen(m->zip, m->name, 0);
    return m->file || recording_fail_damaged(r, "the archive is damaged: cannot open '%s': %s",
                                             m->name, zip_strerror(m->zip));
}

size_t members_read(recording *r, member_run *m, uint8_t *buffer, size_t size)
{
    size_t filled = 0;
    while (filled < size && (m->file || (m->next <= m->last && open_next(r, m)))) {
        zip_int64_t got = zip_fread(m->file, buffer + filled, size - filled);
        if (got < 0) {
            recording_fail_damaged(r, "the archive is cut short or damaged in '%s': %s", m->name,
                                   zip_file_strerror(m->file));
            break;
        }
        if (got == 0) {
            members_close(m);
        }
        filled += (size_t)got;
    }
    m->done += filled;
    progress_show(&r->progress, m->done, m->size);
    return filled;
}

void members_close(member_run *m)
{
    if (m->file) {
        zip_fclose(m->file);
    }
    m->file = NULL;
}
