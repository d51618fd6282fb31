// Laws for tests: read from text, or seeded and random.
#pragma once

#include "common/law.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>

#include <cmocka.h>

static inline struct law parsed(const char *string) {
    struct law law;
    struct error error;
    if (!law_parse(&law, string, &error))
        fail_msg("%s: %s", string, error.message);
    return law;
}

// The next of a seeded sequence of numbers below `bound`.
static inline int random_below(uint64_t *seed, int bound) {
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return (int)(*seed >> 33) % bound;
}

static inline void add_random_term(struct text *out, uint64_t *seed, int products, int variables) {
    if (!products) {
        law_print_variable(out, random_below(seed, variables));
        return;
    }
    int left = random_below(seed, products);
    text_add(out, "(");
    add_random_term(out, seed, left, variables);
    text_add(out, " * ");
    add_random_term(out, seed, products - 1 - left, variables);
    text_add(out, ")");
}
