// Shortens a prelude, for the official Judge's limit on a countermodel's bytes.
#pragma once

#include "common/text.h"

// Appends Lean text without its comments, which fill whole lines, and without the spaces around
// common signs. It is indented by two spaces a level, and comes out with one.
void text_add_squeezed(struct text *out, const char *lean);
