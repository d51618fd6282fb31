// What the tests of `prove` share.
#pragma once

#include "common/law.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>

#include <cmocka.h>

// Trivial, since its left translations are bijections.
#define DIVIDING_LAW "x = y * (((y * x) * ((x * z) * z)) * (x * z))"

static inline struct law parsed(const char *string) {
    struct law law;
    struct error error;
    if (!law_parse(&law, string, &error))
        fail_msg("%s: %s", string, error.message);
    return law;
}

static inline uint32_t random_below(uint64_t *seed, uint32_t bound) {
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)(*seed >> 33) % bound;
}

static inline void add_random_term(struct text *out, uint64_t *seed, uint32_t products) {
    if (!products) {
        law_print_variable(out, (int)random_below(seed, 3));
        return;
    }
    uint32_t left = random_below(seed, products);
    text_add(out, "(");
    add_random_term(out, seed, left);
    text_add(out, " * ");
    add_random_term(out, seed, products - 1 - left);
    text_add(out, ")");
}

static inline struct law random_law(uint64_t *seed) {
    struct text out = {0};
    add_random_term(&out, seed, random_below(seed, 3));
    text_add(&out, " = ");
    add_random_term(&out, seed, 1 + random_below(seed, 4));
    struct law law = parsed(out.bytes);
    text_free(&out);
    return law;
}
