// Equational proofs. A step proves `from = to` from earlier steps. A lemma is a step that others
// use by an instance; all its leaves, constants too, may then be replaced, since no hypothesis
// mentions a constant. Step 0 stands for reflexivity, and is never stored.
#pragma once

#include "solver/frame/view.h"
#include "solver/prove/term.h"

enum {
    REFLEXIVITY = 0
};

enum reason {
    REASON_SOURCE, // the hypothesis numbered `detail`: 0 is the source, and the assumed laws follow
    REASON_INSTANCE,     // of the lemma `first`
    REASON_SYMMETRY,     // from `first`
    REASON_TRANSITIVITY, // from `first` and `second`
    REASON_CONGRUENCE,   // `first` for the left factors and `second` for the right; one may be 0
    REASON_DIVISION,     // the defining property of the sign `detail`
    REASON_INJECTIVE,    // from `first` and its subterm `detail`: see finiteness.h
    REASON_SURJECTIVE    // likewise, and from `second`
};

struct deduction {
    enum reason reason;
    uint32_t first, second;
    uint32_t from, to;
    uint32_t detail;
};

struct derivation {
    struct bank bank;
    struct deduction *steps;
    uint32_t count, capacity;
    // For each derived sign, its operation as a term in the first two variables, or TERM_NONE.
    uint32_t operations[SIGN_COUNT];
};

static inline const struct law *view_hypothesis(const struct view *view, int number) {
    return number ? &view->conditions.assumed[number - 1] : &view->source;
}

void derivation_start(struct derivation *derivation);
void derivation_free(struct derivation *derivation);

// Each returns its step, and checks nothing. Terms are those of the derivation's bank.
uint32_t derive(struct derivation *derivation, struct deduction step);
uint32_t derive_hypothesis(struct derivation *derivation, const struct view *view, int number);
// x * (x \ (x * y)) = x * y, or ((x * y) / y) * y = x * y, or the first with a derived operation.
uint32_t derive_division(struct derivation *derivation, enum term_sign sign);
uint32_t derive_instance(struct derivation *derivation, uint32_t lemma, uint32_t from, uint32_t to);
uint32_t derive_symmetry(struct derivation *derivation, uint32_t step);
uint32_t derive_transitivity(struct derivation *derivation, uint32_t first, uint32_t second);
// Rewrites the factors of the product `from`.
uint32_t derive_congruence(struct derivation *derivation, uint32_t from, uint32_t left,
                           uint32_t right);

enum step_role {
    STEP_UNUSED,
    STEP_USED,
    STEP_LEMMA
};

// For each step up to `last`, its `step_role` in the proof of that one. The caller frees the array.
uint8_t *derivation_roles(const struct derivation *derivation, uint32_t last);

// Whether the step is an instance of its lemma. If so, the `note` of each of the lemma's leaves is
// the term that replaces it.
bool derivation_match(struct derivation *derivation, const struct deduction *instance);
