// Reads a short list of rules off a corner of an operation's table, by sequential covering: each
// rule gets tests until it is right wherever no earlier rule applies.
#pragma once

#include "solver/numbers/model.h"

enum {
    CORNER_SIDE = 32,
    CORNER_MAX_TESTS = 96
};

struct table_corner {
    int values[CORNER_SIDE][CORNER_SIDE];
    // What the rules may use: enough to tell apart any two cells that share no formula.
    struct number_test tests[CORNER_MAX_TESTS];
    const struct affine_form *formulas;
    int test_count, formula_count;
};

// Fills in the model's rules, unless they would be too many.
bool corner_cover(const struct table_corner *corner, struct number_model *model);
