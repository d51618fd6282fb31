// Examples of a presentation's hits: those with the smallest derivations, each with all that it
// allows of its variables left open. Unifying a few atoms with them finds solutions that the
// tableau would reach only after thousands of moves. They ignore the rules' guards, and only guide
// the search.
#pragma once

#include "solver/trees/tableau/tableau.h"

// Start with zeros. They are derived when first used.
struct examples {
    int wanted, derived_for; // about how many
    struct example_store *store;
};

// For when the rules have changed.
void examples_forget(struct examples *examples);
void examples_free(struct examples *examples);

// A tree of a solution, whose own variables are still open.
struct example_value {
    int tree; // the same for equal trees
    int height;
    uint64_t variables;
    double measures[2]; // for two choices of the variables' measures
};

// Whether one tree seems to be below the other, whatever their variables are.
bool example_is_below(const struct example_value *small, const struct example_value *large);

// Looks for a solution of a clause's premises that contradicts its conclusion, with as few hits as
// possible. If it finds one, it fills in the values of the clause's variables.
bool examples_refute(struct examples *examples, const struct tableau *tableau,
                     const struct clause *clause, int64_t allowance, struct example_value values[]);
