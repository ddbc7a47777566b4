/* A text or binary trace in a file, as a source of events. */
#ifndef LCDEMU_PLAYBACK_TRACE_SOURCE_H
#define LCDEMU_PLAYBACK_TRACE_SOURCE_H

#include "capture/source.h"
#include "os/input_file.h"

/* The file must outlast the source. */
event_source *trace_source_open(input_file *file, lcdemu_error *error);

#endif
