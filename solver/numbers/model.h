// A piecewise affine operation on the natural or the rational numbers, offered as a countermodel.
// The first rule whose tests all pass gives x·y, and the last rule has none. On the rationals no
// rule has a constant or tests a residue.
#pragma once

#include "solver/finite/magma.h"

enum {
    NUMBER_MAX_TESTS = 8,
    NUMBER_MAX_RULES = 40
};

// ax + by + c
struct affine_form {
    int a, b, c;
};

// Passes if the modulus divides the form; or, for modulus 0, if the form is not negative.
struct number_test {
    struct affine_form form;
    int modulus;
};

struct number_rule {
    struct affine_form value;
    int divisor; // of the value
    int test_count;
    struct number_test tests[NUMBER_MAX_TESTS];
};

struct number_model {
    bool rational;
    int rule_count;
    struct number_rule rules[NUMBER_MAX_RULES];
    int witness[MAX_VARIABLES];
};

// In lowest terms. The denominator is positive, or 0 after an overflow.
struct fraction {
    int64_t numerator, denominator;
};

static inline int64_t affine_at(struct affine_form form, int64_t x, int64_t y) {
    return form.a * x + form.b * y + form.c;
}

static inline bool number_test_passes(struct number_test test, int64_t x, int64_t y) {
    int64_t value = affine_at(test.form, x, y);
    return test.modulus ? value % test.modulus == 0 : value >= 0;
}

int64_t number_gcd(int64_t a, int64_t b);
struct fraction fraction_of(int64_t numerator, int64_t denominator);
struct fraction number_product(const struct number_model *model, struct fraction x,
                               struct fraction y);
// Whether the law's sides differ at the model's witness. Fills in their values.
bool number_model_refutes(const struct number_model *model, const struct law *law,
                          struct fraction sides[2]);
// Passes to the opposite magma.
void number_model_mirror(struct number_model *model);
