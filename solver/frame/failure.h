// Why a search gave no verdict.
#pragma once

#include <stdbool.h>

// From the least telling to the most.
enum failure {
    FAILURE_NONE,
    FAILURE_INAPPLICABLE,
    FAILURE_REFUTED,   // every candidate has a counterexample
    FAILURE_EXHAUSTED, // nothing is left to try within the search's limits
    FAILURE_DROPPED,   // no equation is left, but some were too large to keep
    FAILURE_OUT_OF_WORK,
    FAILURE_UNORIENTABLE,
    FAILURE_DIVERGES,
    FAILURE_UNPROVED,
    FAILURE_SATURATED, // the equations are complete, and the target is not among them
    FAILURE_TARGET_HOLDS,
    FAILURE_COLLAPSES,
    FAILURE_UNWRITTEN, // a fault of ours: see `question_fault`
    FAILURE_COUNT
};

// The phrase that users see.
const char *failure_cause(enum failure failure);

// Whether what was searched implies the target, so that no model can do.
static inline bool rules_out_models(enum failure failure) {
    return failure == FAILURE_TARGET_HOLDS || failure == FAILURE_COLLAPSES;
}

static inline enum failure more_telling(enum failure a, enum failure b) {
    return !a || !b ? FAILURE_NONE : a > b ? a : b;
}
