/* The part of the judge that deals with one picture. */
#ifndef LCDEMU_COMPARE_JUDGE_PICTURE_H
#define LCDEMU_COMPARE_JUDGE_PICTURE_H

#include "compare/judge.h"
#include "os/ledger.h"

/* Reports a verdict. */
void judge_pronounce(judge *j, const verdict *v);

/* Completes a verdict that has its names and the actual picture, then reports or stages it. */
void judge_picture(judge *j, verdict v, lcdemu_display *display);

#endif
