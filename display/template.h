// Fills the holes of an embedded file. Only the template is searched for marks, never what fills
// them.
#pragma once

#include "common/text.h"

// A list of these ends with one that has no mark.
struct template_hole {
    const char *mark, *content;
};

void template_fill(struct text *out, const char *template, const struct template_hole *holes);
