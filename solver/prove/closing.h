// The end of a certificate. It applies the last lemma to the user's magma or to its opposite, and
// turns the user's hypotheses into the view's.
#pragma once

#include "solver/prove/derivation.h"

// What the lemmas assume: the laws that some steps state, and then perhaps finiteness.
struct lemma_hypotheses {
    const uint32_t *steps;
    uint32_t count;
    bool finite;
};

// Without lemmas, the target's sides are the same.
void closing_print(struct text *out, const struct derivation *derivation, const struct view *view,
                   struct lemma_hypotheses used, uint32_t lemma_count);
