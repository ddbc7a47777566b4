/* What reports need beyond cJSON. */
#ifndef LCDEMU_PLAYBACK_JSON_OUTPUT_H
#define LCDEMU_PLAYBACK_JSON_OUTPUT_H

#include <cJSON.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

/* Takes any bytes, as a file name may hold: what is not UTF-8 becomes '?'. NULL becomes null. */
void json_add_text(cJSON *object, const char *key, const char *text);

/* Every digit is kept, as a double would not. */
void json_add_count(cJSON *object, const char *key, uint64_t count);

/* Prints the item and a newline, then deletes it. Returns false if memory ran out. */
bool json_print(FILE *stream, cJSON *item, bool indented);

#endif
