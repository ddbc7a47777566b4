/* The two halves of `convert`. Each plays the inputs and writes to a file that its caller commits.
 */
#ifndef LCDEMU_CLI_CONVERT_H
#define LCDEMU_CLI_CONVERT_H

#include "playback/playback.h"

bool convert_to_trace(const playback_options *options, lcdemu_format format, output_file *file,
                      lcdemu_error *error);
bool convert_to_vcd(const playback_options *options, output_file *file, lcdemu_error *error);

#endif
