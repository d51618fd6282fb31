// Putting a proof object together from a candidate whose obligations are closed. It starts from the
// law and the target and proves only the lemmas that these turn out to use, each by the cheapest of
// several strategies.
#pragma once

#include "solver/trees/inference/proof.h"
#include "solver/trees/tableau/obligations.h"

// `target` is the claim that the target law fails at some generators, which `recipe` refutes.
// The proof refers to the candidate and the target, and must be freed whether or not this succeeds.
bool proof_assemble(struct proof *proof, const struct candidate *candidate,
                    const struct clause *target, struct recipe recipe);
