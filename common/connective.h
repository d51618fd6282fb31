// The signs and words that stand between laws. Each function returns the length of the longest that
// begins at `text`, in any letter case, or 0.
#pragma once

#include <stdbool.h>
#include <stddef.h>

enum arrow {
    ARROW_EQUIVALENCE,
    ARROW_STRUCK, // does not imply
    ARROW_FORWARD,
    ARROW_BACKWARD,
    ARROW_END
};

size_t connective_arrow(const char *text, enum arrow *kind);
// Between hypotheses. In a `list`, commas and semicolons count too.
size_t connective_conjunction(const char *text, bool list);
// Between the two laws of a pair; white space is not counted.
size_t connective_delimiter(const char *text);
