// Proofs about the measure, from a branch's bounds. Most are chains, which walk down from a term
// into subtrees and along bounds. The rest add sizes, or rebuild heights.
#pragma once

#include "solver/trees/inference/branch.h"

// A bound with offset 0 or 1 by a chain, or 0.
step_id prove_by_chain(struct branch *branch, expression claim);
// Falsity by the shortest chain from a term to below itself, or 0.
step_id refute_by_chain(struct branch *branch);

// Falsity from the contradiction that the tableau found.
step_id refute_by_sizes(struct branch *branch, const struct contradiction *contradiction);
step_id refute_by_heights(struct branch *branch, const struct contradiction *contradiction);

// Continues from the subject of `step` along a bound whose large side is inside it.
step_id chain_along(struct branch *branch, step_id step, step_id bound);

static inline int bound_offset(const struct proof *proof, step_id bound) {
    return expression_value(&proof->store, claim_part(proof, bound, 0));
}

static inline expression large_side(const struct proof *proof, step_id bound) {
    return claim_part(proof, bound, 2);
}
