// Seeded random laws with up to three variables, for the tests of `finite` and `numbers`.
#pragma once

#include "common/law.h"

#include <setjmp.h>
#include <stdarg.h>

#include <cmocka.h>

static inline struct law parse(const char *string) {
    struct law law;
    struct error error;
    assert_true(law_parse(&law, string, &error));
    return law;
}

static inline int draw(uint64_t *seed, int bound) {
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return (int)(*seed >> 33) % bound;
}

static inline void add_random_term(struct text *out, uint64_t *seed, int products) {
    if (products == 0) {
        law_print_variable(out, draw(seed, 3));
        return;
    }
    int left = draw(seed, products);
    text_add(out, "(");
    add_random_term(out, seed, left);
    text_add(out, " * ");
    add_random_term(out, seed, products - 1 - left);
    text_add(out, ")");
}

static inline struct law random_law(uint64_t *seed) {
    struct text text = {0};
    add_random_term(&text, seed, draw(seed, 2) ? 0 : draw(seed, 3));
    text_add(&text, " = ");
    add_random_term(&text, seed, draw(seed, 6));
    struct law law = parse(text.bytes);
    text_free(&text);
    return law;
}
