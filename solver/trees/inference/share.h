// Closing other rules' cases with the proof of one. That proof is tried, step for step, on ever
// wider covers. Where it still holds the tableau need not run, and the text is printed once.
#pragma once

#include "solver/trees/inference/cover.h"

struct copy {
    int attempt;
    step_id step;
};

// Start with zeros, and free `copies` at the end.
struct sharing {
    struct copy *copies; // by step, valid in one attempt
    int capacity, attempt;
};

// From the `finished` case of a rule for the hit, a BY_COVER step for as many of the `wanted` rules
// as its proof allows; or 0.
step_id share_with(struct sharing *sharing, struct proof *proof, step_id hit, step_id finished,
                   int rule, uint32_t wanted);

// `cases` has, by rule, what closes that case of the hit so far, or 0. The one for `rule` has just
// been proved; it and all that it can stand for are replaced.
void share_case(struct sharing *sharing, struct proof *proof, step_id hit, step_id cases[],
                int rule);
