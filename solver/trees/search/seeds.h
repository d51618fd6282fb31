// Seeds: first rules that do not follow from a law, but may make it easy to complete. One says that
// a square is a constant or its own root. Others say that a subterm of the law depends on only some
// of its variables, and name its value by a new constant or constructor.
#pragma once

#include "solver/trees/model/clause.h"

enum {
    MAX_SEEDS = 48,
    DIAGONAL_SEEDS = 2
};

struct seeds {
    int count;
    struct clause list[MAX_SEEDS]; // the diagonal ones first
};

void seeds_list(struct seeds *result, const struct clause *law);

// The value of a term of a law's clause when all its products miss.
term copy_as_pairs(struct graph *graph, const struct clause *law, term t, term image[]);
// A new constant, or a new constructor of one or two terms; `first` and `second` may be NO_TERM.
term name_by_new_symbol(struct graph *graph, term first, term second);
