#include "debugger/line_packing.h"

#include "base/text.h"

/* Garbage on a bus can name thousands of unknown commands. Once they have taken half of the table,
 * further ones share the first kind; each line keeps its own id. */
enum { OTHER_UNKNOWN, SLOTS = 2 * MOST_KINDS };

enum { MOST_NUMBERS = 32 + 3 * DECODE_MOST_VALUES + 2 * DECODE_MOST_FIELDS };

typedef struct known_kind {
    line_kind kind;
    const char *fields[DECODE_MOST_FIELDS];
} known_kind;

struct kind_table {
    size_t count;
    uint16_t slots[SLOTS]; /* a hash table; 0 is free */
    known_kind kinds[MOST_KINDS];
};

kind_table *kind_table_create(void)
{
    kind_table *table = calloc(1, sizeof *table);
    if (table) {
        table->kinds[table->count++].kind = (line_kind){DECODED_COMMAND, .id = "?"};
    }
    return table;
}

const line_kind *kind_at(const kind_table *table, size_t index)
{
    return index < table->count ? &table->kinds[index].kind : NULL;
}

static bool same_kind(const line_kind *a, const line_kind *b)
{
    return a->type == b->type && a->name == b->name && a->continued == b->continued &&
           strcmp(a->id, b->id) == 0;
}

static size_t index_of(kind_table *table, const line_kind *kind)
{
    size_t slot = (text_hash(kind->id) + (uintptr_t)kind->name) % SLOTS;
    for (; table->slots[slot]; slot = (slot + 1) % SLOTS) {
        if (same_kind(&table->kinds[table->slots[slot]].kind, kind)) {
            return table->slots[slot];
        }
    }
    if (table->count >= (kind->name || !kind->id[0] ? MOST_KINDS : MOST_KINDS / 2)) {
        return OTHER_UNKNOWN;
    }
    table->kinds[table->count].kind = *kind;
    return table->slots[slot] = (uint16_t)table->count++;
}

/* ---- Packing ---- */

static uint8_t *put_values(uint8_t *at, const decoded_values *values)
{
    at = put_number(at, values->count);
    for (size_t i = 0; i < values_kept(values); i++) {
        at = put_number(at, values->first[i]);
    }
    return at;
}

static uint8_t *put_field(uint8_t *at, known_kind *known, const decoded_field *field)
{
    size_t i = 0;
    while (i + 1 < DECODE_MOST_FIELDS && known->fields[i] && known->fields[i] != field->name) {
        i++;
    }
    known->fields[i] = field->name;
    return put_number(put_number(at, i), field->value);
}

static uint8_t *put_bounds(uint8_t *at, bounds b)
{
    at = put_number(put_number(at, b.left), b.top);
    return put_number(put_number(at, b.right - b.left), b.bottom - b.top);
}

static uint8_t *put_command(uint8_t *at, known_kind *known, const decoded_line *line)
{
    const footprint *f = &line->footprint;
    at = put_string(at, line->kind.id);
    at = put_values(put_values(put_values(at, &line->parameters), &line->reads),
                    &line->status_reads);
    at = put_number(at, line->field_count);
    for (size_t i = 0; i < line->field_count; i++) {
        at = put_field(at, known, &line->fields[i]);
    }
    at = put_number(at, line->pixels);
    if (line->pixels) {
        at = put_bounds(put_bounds(put_bounds(at, f->window), f->addressed), f->cells);
        *at++ = (uint8_t)(f->transposed | f->mirror_x << 1 | f->mirror_y << 2 | f->by_pixel << 3);
    }
    return at;
}

static const char *text_of(const decoded_line *line)
{
    if (line->kind.type == DECODED_DIAGNOSTIC) {
        return line->diagnostic.message;
    }
    return line->kind.type == DECODED_FRAME ? line->frame : "";
}

static uint8_t *put_other(uint8_t *at, const decoded_line *line)
{
    at = put_number(put_number(at, line->level), line->diagnostic.severity);
    return put_string(put_number(at, line->diagnostic.time), text_of(line));
}

bool line_pack(byte_buffer *to, kind_table *table, const line_origin *origin,
               const decoded_line *line)
{
    size_t kind = index_of(table, &line->kind);
    uint8_t *at = buffer_room(to, (size_t)MOST_NUMBERS * NUMBER_MOST_BYTES + strlen(text_of(line)));
    if (!at) {
        return false;
    }
    at = put_number(put_number(at, kind), line->at.step - origin->at.step);
    at = put_number(at, line->at.transfers - origin->at.transfers);
    at = put_number(at, line->at.time - origin->at.time);
    at = put_number(put_number(at, line->place - origin->place), line->commands - origin->commands);
    known_kind *known = &table->kinds[kind];
    at = known->kind.type == DECODED_COMMAND ? put_command(at, known, line) : put_other(at, line);
    to->size = (size_t)(at - to->bytes);
    return true;
}

/* ---- Unpacking ---- */

static void take_values(const uint8_t **at, decoded_values *values)
{
    values->count = take_number(at);
    for (size_t i = 0; i < values_kept(values); i++) {
        values->first[i] = (uint32_t)take_number(at);
    }
}

static void take_bounds(const uint8_t **at, bounds *b)
{
    b->left = (unsigned)take_number(at);
    b->top = (unsigned)take_number(at);
    b->right = b->left + (unsigned)take_number(at);
    b->bottom = b->top + (unsigned)take_number(at);
}

static void take_footprint(const uint8_t *at, footprint *f)
{
    take_bounds(&at, &f->window);
    take_bounds(&at, &f->addressed);
    take_bounds(&at, &f->cells);
    f->transposed = *at & 1;
    f->mirror_x = *at & 2;
    f->mirror_y = *at & 4;
    f->by_pixel = *at & 8;
}

static void take_command(const uint8_t *at, const known_kind *known, decoded_line *line)
{
    put_string((uint8_t *)line->kind.id, take_string(&at));
    take_values(&at, &line->parameters);
    take_values(&at, &line->reads);
    take_values(&at, &line->status_reads);
    line->field_count = (size_t)take_number(&at);
    for (size_t i = 0; i < line->field_count; i++) {
        line->fields[i].name = known->fields[take_number(&at)];
        line->fields[i].value = (uint32_t)take_number(&at);
    }
    line->pixels = take_number(&at);
    if (line->pixels) {
        take_footprint(at, &line->footprint);
    }
}

static void take_other(const uint8_t *at, decoded_line *line)
{
    line->pixels = 0;
    line->level = take_number(&at);
    line->diagnostic = (lcdemu_diagnostic){.code = line->kind.name, .place = line->place};
    line->diagnostic.severity = (lcdemu_severity)take_number(&at);
    line->diagnostic.time = take_number(&at);
    line->frame = line->diagnostic.message = take_string(&at);
}

void line_unpack(const uint8_t *packed, const kind_table *table, const line_origin *origin,
                 decoded_line *line)
{
    const known_kind *known = &table->kinds[take_number(&packed)];
    line->kind = known->kind;
    line->at.step = origin->at.step + take_number(&packed);
    line->at.transfers = origin->at.transfers + take_number(&packed);
    line->at.time = origin->at.time + take_number(&packed);
    line->place = origin->place + take_number(&packed);
    line->commands = origin->commands + take_number(&packed);
    if (line->kind.type == DECODED_COMMAND) {
        take_command(packed, known, line);
    } else {
        take_other(packed, line);
    }
}
