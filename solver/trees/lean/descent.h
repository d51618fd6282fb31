// The lemmas of a proof by descent, in Lean. Lemma 5 is `L5`. In group 3, if that is an induction:
//   S5 N   the lemma, for premises that weigh less than N     Z3 N   all of the group's
//   K5     from Z3 N to S5 (succ N)                            X3     Z3 N for every N
#pragma once

#include "solver/trees/lean/printer.h"

// After the rule's firing theorem.
void print_descent_lemmas(struct printer *printer);

// What a BY_DESCENT step applies to its atoms.
void print_descent_function(struct printer *printer, step_id step);
