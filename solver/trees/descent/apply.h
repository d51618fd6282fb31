// Applying a reasoner's active conjectures to a state. It is the tableau's `infer` under descent.
#pragma once

#include "solver/trees/tableau/tableau.h"

// The *shape* of an atom has a bit for each pair near the tops of its terms, and some for its kind.
// A fact can match a premise only if it has all the premise's bits. No shape is 0.
void apply_find_shapes(const struct clause *clause, uint64_t shapes[]);

bool apply_conjectures(const struct tableau *tableau, struct state *state);
