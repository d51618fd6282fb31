// Invariants: bounds between an atom's inputs and its output. All candidates are assumed and proved
// together by induction, dropping each that fails until the rest is stable. Like all lemmas they
// assume that hits agree, so none of them holds before that is proved too.
#pragma once

#include "solver/trees/tableau/conjecture.h"

// Starts `lemmas` afresh. `fine` adds the bounds on pairs, such as |⟨a,o⟩| ≤ |b|.
void find_invariants(struct lemmas *lemmas, const struct presentation *presentation,
                     struct budget *budget, struct effort effort, bool fine);
