// The search for maps that a lemma shows to be injective or surjective, and for what follows in a
// finite magma (finiteness.h). In `C[F[x]] = x`, copies of F[x] must hold every `x`. Where no
// subterm does, unification finds the instances of the lemma in which one does, also after
// another variable has been made `x`.
#pragma once

#include "solver/prove/system.h"

enum {
    MAX_INVERSES = 64
};

// Derives consequences of the lemma, whose left side is the larger, and returns their count. It
// works in `scratch`.
int inverses_derive(struct derivation *derivation, struct bank *scratch, uint32_t lemma,
                    uint32_t steps[MAX_INVERSES]);

// A lemma `C[F[x]] = x` may be redundant as an equation, and so never become a rule, while its
// inverse is new. This tries all pairs of short maps, and returns the count of the inverses.
int inverses_of_short_maps(struct derivation *derivation, struct system *system,
                           uint32_t steps[MAX_INVERSES]);

// Fills in the derivation's `operations` with the hypotheses' subterms that have two variables,
// each with either one for the argument, and returns their count.
int inverses_choose_operations(struct derivation *derivation, const struct view *view);
