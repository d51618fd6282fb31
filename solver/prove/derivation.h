// Equational proofs. A step proves `from = to` from earlier steps. A lemma is a step that others
// use by an instance; all its leaves, constants too, may then be replaced, since the source law
// mentions no constant. Step 0 stands for reflexivity, and is never stored.
#pragma once

#include "solver/prove/term.h"

enum {
    REFLEXIVITY = 0
};

enum reason {
    REASON_SOURCE,
    REASON_INSTANCE,     // of the lemma `first`
    REASON_SYMMETRY,     // from `first`
    REASON_TRANSITIVITY, // from `first` and `second`
    REASON_CONGRUENCE    // `first` for the left factors and `second` for the right; one may be 0
};

struct deduction {
    enum reason reason;
    uint32_t first, second;
    uint32_t from, to;
};

struct derivation {
    struct bank bank;
    struct deduction *steps;
    uint32_t count, capacity;
};

void derivation_start(struct derivation *derivation);
void derivation_free(struct derivation *derivation);

// Each returns its step, and checks nothing. Terms are those of the derivation's bank.
uint32_t derive_source(struct derivation *derivation, const struct law *source);
uint32_t derive_instance(struct derivation *derivation, uint32_t lemma, uint32_t from, uint32_t to);
uint32_t derive_symmetry(struct derivation *derivation, uint32_t step);
uint32_t derive_transitivity(struct derivation *derivation, uint32_t first, uint32_t second);
// Rewrites the factors of the product `from`.
uint32_t derive_congruence(struct derivation *derivation, uint32_t from, uint32_t left,
                           uint32_t right);

// Whether the step is an instance of its lemma. If so, the `note` of each of the lemma's leaves is
// the term that replaces it.
bool derivation_match(struct derivation *derivation, const struct deduction *instance);
