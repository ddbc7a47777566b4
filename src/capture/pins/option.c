/* --pins PIN=CHANNEL,... */
#include "capture/formats/matching.h"
#include "capture/pins/choice.h"
#include "capture/pins/name_guess.h"
#include "capture/pins/question.h"

#include <stdlib.h>
#include <string.h>

enum { LONGEST_ITEM = 512 };

typedef enum likeness { SAME_PATH, SAME_END, SAME_LETTERS, SAME_NUMBER, LIKENESSES } likeness;

/* The pins of one item that are still to be connected, the lowest first. */
typedef struct target {
    recording *recording;
    pin_choice *choice;
    lcdemu_pins left;
    const char *pin;
} target;

static bool is_like(const channel *c, const char *name, likeness how)
{
    size_t length = strlen(name);
    size_t own = strlen(c->path);
    if (how == SAME_NUMBER) { /* "3" for "Channel 3" or "D3" */
        int wanted = 0;
        int number = 0;
        return name_number(name, &wanted) == name && c->width == 1 &&
               name_number(channel_name(c), &number) && number == wanted;
    }
    if (length > own || (length < own && (how == SAME_PATH || c->path[own - length - 1] != '.'))) {
        return false;
    }
    const char *end = c->path + own - length;
    return how == SAME_LETTERS ? text_same(end, name) : strcmp(end, name) == 0;
}

/* Of the channels of one net, takes the outermost. */
static const channel *find(recording *r, const char *name)
{
    const channel *found = NULL;
    for (likeness how = SAME_PATH; how < LIKENESSES && !found; how++) {
        for (size_t i = 0; i < r->channels.count; i++) {
            const channel *c = &r->channels.items[i];
            if (!c->width || !is_like(c, name, how)) {
                continue;
            }
            if (found && !channels_are_one_net(c, found)) {
                recording_fail(r, "--pins: '%.60s' could be %.150s or %.150s", name, found->path,
                               c->path);
            }
            found = !found || c->name_at < found->name_at ? c : found;
        }
    }
    return found;
}

static bool attach(target *t, const channel *c, unsigned from, unsigned count)
{
    if (count > count_bits(t->left)) {
        return recording_fail(t->recording,
                              "--pins: too many bits for %s; pick some, like %.150s[%ld]", t->pin,
                              channel_name(c), c->lowest_number);
    }
    for (unsigned i = 0; i < count; i++, t->left &= t->left - 1) {
        wiring_connect(&t->recording->wiring, lowest_bit(t->left), c, from + i);
    }
    t->choice->anchor = c;
    return true;
}

/* "DB[17:10]", "PORTC[2]", "PORTC.2" or "PORTC2". */
static bool connect_part(target *t, const char *text)
{
    char name[LONGEST_ITEM];
    snprintf(name, sizeof name, "%s", text);
    int numbers[2] = {0};
    const char *digits = name_number(name, &numbers[0]);
    numbers[1] = numbers[0];
    if (digits && digits > name && digits[-1] == ':' && strchr(name, '[')) {
        name[digits - 1 - name] = '\0';
        digits = name_number(name, &numbers[1]);
    }
    if (!digits || digits == name) {
        return false;
    }
    name[digits - name - (strchr("[.:", digits[-1]) != NULL)] = '\0';
    const channel *c = find(t->recording, name);
    if (!c) {
        return false;
    }
    long a = (numbers[0] - c->lowest_number) * (c->ascending ? -1 : 1);
    long b = (numbers[1] - c->lowest_number) * (c->ascending ? -1 : 1);
    return a >= 0 && b >= 0 && a < (long)c->width && b < (long)c->width &&
           attach(t, c, (unsigned)(a < b ? a : b), (unsigned)labs(a - b) + 1);
}

static bool connect_named(target *t, const char *name)
{
    const channel *c = find(t->recording, name);
    if (c ? attach(t, c, 0, c->width) : connect_part(t, name)) {
        return !t->recording->failed;
    }
    char cause[128];
    snprintf(cause, sizeof cause, "--pins: there is no channel '%.80s'", name);
    return wiring_ask(t->recording, cause, 0);
}

/* "D0..D7", "D7..D0" or "Channel 8..15": the lowest number is bit 0. */
static bool connect_range(target *t, char *first, const char *last)
{
    int from = 0;
    int to = 0;
    const char *digits = name_number(first, &from);
    if (!digits || !name_number(last, &to)) {
        return recording_fail(t->recording, "--pins: a range needs a number at each end: D0..D7");
    }
    size_t length = strspn(digits, "0123456789");
    bool good = true;
    for (int i = from < to ? from : to; good && i <= (from < to ? to : from); i++) {
        char name[LONGEST_ITEM + 16];
        snprintf(name, sizeof name, "%.*s%0*d%s", (int)(digits - first), first,
                 *digits == '0' ? (int)length : 0, i, digits + length);
        good = connect_named(t, name);
    }
    return good;
}

/* A pin, a bus, or one line of a bus, like "data3". */
static lcdemu_pins pins_named(recording *r, char *name)
{
    int number = 0;
    const char *digits = name_number(name, &number);
    for (size_t i = 0; digits && pin_name_at(i); i++) {
        const pin_name *bus = pin_name_at(i);
        if (text_after(name, bus->name) == digits && (unsigned)number < count_bits(bus->mask)) {
            return UINT64_C(1) << (pin_shift(bus) + (unsigned)number);
        }
    }
    lcdemu_error why;
    const pin_name *pin = pin_name_find(name, &why);
    if (pin) {
        return pin->mask;
    }
    lcdemu_pins usual = guess_pin(&(channel){.path = name, .width = 1}).pin;
    return count_bits(usual) == 1 ? usual : recording_fail(r, "--pins: %.400s", why.message);
}

static bool read_item(recording *r, pin_choice *choice, char *item)
{
    char *equals = strchr(item, '=');
    if (!equals || !*text_trim(equals + 1)) {
        return recording_fail(r, "--pins takes PIN=CHANNEL,..., not '%.60s'", item);
    }
    *equals = '\0';
    char *name = text_trim(equals + 1);
    target t = {r, choice, pins_named(r, text_trim(item)), text_trim(item)};
    if (!t.left || choice->given & t.left) {
        return recording_fail(r, "--pins names %.60s twice", t.pin);
    }
    choice->given |= t.left;
    if (find(r, name)) {
        return connect_named(&t, name);
    }
    if (*name == '!') {
        r->wiring.inverted |= t.left;
        name++;
    }
    char *dots = strstr(name, "..");
    if (dots) {
        *dots = '\0';
        return connect_range(&t, text_trim(name), text_trim(dots + 2));
    }
    return text_same(name, "none") || connect_named(&t, name);
}

bool wiring_from_option(recording *r, pin_choice *choice)
{
    for (const char *rest = r->options.pins; rest && *rest; rest += *rest == ',') {
        char item[LONGEST_ITEM];
        size_t length = strcspn(rest, ",");
        if (length >= sizeof item) {
            return recording_fail(r, "--pins: an item is longer than %d characters", LONGEST_ITEM);
        }
        snprintf(item, sizeof item, "%.*s", (int)length, rest);
        rest += length;
        if (*text_trim(item) && !read_item(r, choice, item)) {
            return false;
        }
    }
    return true;
}
