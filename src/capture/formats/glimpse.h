/* One of a text's first lines, as each format gets it in turn until one knows it. */
#ifndef LCDEMU_CAPTURE_FORMATS_GLIMPSE_H
#define LCDEMU_CAPTURE_FORMATS_GLIMPSE_H

#include "capture/formats/csv.h"

struct glimpse {
    char word[16]; /* the first */
    csv_row row;
    bool is_remark;
    bool is_heading; /* with a column of times */

    bool under_columns; /* the line before had several */
    bool under_heading;
    bool announced; /* past the last line: one of them was a heading, or a remark of CSV's */
};

#endif
