// The checker replays a proof object before it is printed. It knows the statements and the table of
// inferences, and nothing of the tableau: it does no search, no unification and no arithmetic.
#pragma once

#include "solver/trees/inference/proof.h"

// NULL if the proof is right, else a static phrase for the first fault.
const char *proof_check(struct proof *proof);
