// A term as it is written in a stored rule or after --eval: numbers, constants such as g0,
// variables, pairs ⟨a,b⟩ or <a,b>, new constructors k1(a,b), and products of these.
#pragma once

#include "common/error.h"
#include "common/text.h"

enum formula_kind {
    FORMULA_NUMBER,
    FORMULA_CONSTANT, // g`number`
    FORMULA_VARIABLE, // `name`; whoever reads a rule fills in `number`
    FORMULA_NODE,     // the pair if `number` is 0, else the constructor k`number`
    FORMULA_PRODUCT
};

enum {
    FORMULA_NAME_BYTES = 12
};

struct formula {
    enum formula_kind kind;
    int number;
    char name[FORMULA_NAME_BYTES];
    struct formula *left, *right; // NULL in a leaf
};

// NULL after an error, which names the column and the cause.
struct formula *formula_parse(const char *written, struct error *error);
void formula_free(struct formula *formula);

// How many nodes lie above some occurrence of `part` in a rule's pattern; -1 if there is none.
int formula_depth_in(const struct formula *part, const struct formula *whole);

// `names` are those of the variables, by number; with NULL they keep their own.
void formula_print(struct text *out, const struct formula *formula, char *const *names);
