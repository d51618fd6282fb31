// The checker: proves a law of a piecewise affine operation, by cases. Each variable is a linear
// form in parameters that range over the natural numbers. Where a test has both outcomes, the
// parameters are split: one is 0 or one more, one has some residue, or one is at least another (the
// step of Euclid's and Perron's algorithms). In each last case, both sides are the same form.
//
// lean/numbers_cases.lean replays the splits, and must evaluate as this does.
#pragma once

#include "solver/frame/budget.h"
#include "solver/numbers/model.h"

enum {
    CASES_MAX_VARIABLES = 8,
    CASES_MAX_BRANCHES = 12,
    CASES_MAX_NODES = 512
};

enum split_kind {
    SPLIT_NONE,
    SPLIT_ZERO,   // pᵢ := 0, or pᵢ := pᵢ + 1
    SPLIT_ORDER,  // pᵢ := pᵢ + pⱼ, or pⱼ := pⱼ + pᵢ
    SPLIT_RESIDUE // pᵢ := j·pᵢ + r, for each r < j
};

struct case_split {
    int16_t kind, i, j;
    int16_t branches[CASES_MAX_BRANCHES]; // earlier nodes
};

// A tree of splits, in which equal subtrees are one node. Node 0 is a last case.
struct case_tree {
    int64_t unit; // on the rationals, variable v is unit·(pᵥ₊₁ − pᵥ₊ₖ₊₁); else it is pᵥ₊₁
    int root, node_count, case_count;
    struct case_split nodes[CASES_MAX_NODES];
};

enum cases_result {
    CASES_PROVED,
    CASES_REFUTED, // the sides differ, or a product is not in the carrier
    CASES_TOO_MANY
};

// It charges the budget, but ends by its own limits.
enum cases_result cases_prove(const struct number_model *model, const struct law *law,
                              struct budget *budget, struct case_tree *tree);
// Whether every product is in the carrier.
bool cases_closed(const struct number_model *model, struct budget *budget);

static inline int split_branch_count(const struct case_split *split) {
    return split->kind == SPLIT_NONE ? 0 : split->kind == SPLIT_RESIDUE ? split->j : 2;
}
