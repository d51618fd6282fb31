// Seeded random laws with up to three variables, for the tests of `finite` and `numbers`.
#pragma once

#include "tests/laws.h"

static inline struct law random_law(uint64_t *seed) {
    struct text text = {0};
    add_random_term(&text, seed, random_below(seed, 2) ? 0 : random_below(seed, 3), 3);
    text_add(&text, " = ");
    add_random_term(&text, seed, random_below(seed, 6), 3);
    struct law law = parsed(text.bytes);
    text_free(&text);
    return law;
}
