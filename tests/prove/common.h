// What the tests of `prove` share.
#pragma once

#include "tests/laws.h"

// Trivial, since its left translations are bijections.
#define DIVIDING_LAW "x = y * (((y * x) * ((x * z) * z)) * (x * z))"

static inline struct law random_law(uint64_t *seed) {
    struct text out = {0};
    add_random_term(&out, seed, random_below(seed, 3), 3);
    text_add(&out, " = ");
    add_random_term(&out, seed, 1 + random_below(seed, 4), 3);
    struct law law = parsed(out.bytes);
    text_free(&out);
    return law;
}
