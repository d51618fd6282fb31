// The search for maps that a lemma shows to be injective or surjective, and for what follows in a
// finite magma (finiteness.h). In `C[F[x]] = x`, copies of F[x] must hold every `x`. Where no
// subterm does, unification finds the instances of the lemma in which one does, also after
// another variable has been made `x`.
#pragma once

#include "solver/prove/derivation.h"

enum {
    MAX_INVERSES = 64
};

// Derives consequences of the lemma, whose left side is the larger, and returns their count. It
// works in `scratch`.
int inverses_derive(struct derivation *derivation, struct bank *scratch, uint32_t lemma,
                    uint32_t steps[MAX_INVERSES]);
