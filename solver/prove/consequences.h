// What follows from some laws, for searches that want the prover's lemmas and no certificate. It
// works on the laws as given, never on their duals, and its answers are unchecked: they may guide a
// search, but they are no verdict.
#pragma once

#include "common/law.h"
#include "solver/frame/budget.h"
#include "solver/prove/proving.h"

// Copies the laws. `goal` may be NULL for `x = y`.
struct consequences *consequences_new(const struct law *laws, int count, const struct law *goal);
// Takes NULL.
void consequences_free(struct consequences *consequences);

// Goes on for this much work, as far as the budget allows, and charges it to the budget.
// PROVING_PROVED means that the goal follows, and PROVING_SATURATED that it does not.
enum proving consequences_run(struct consequences *consequences, struct budget *budget,
                              int64_t work);

// Whether the lemmas so far show the equation. With `x = y`: whether the laws are trivial.
bool consequences_include(struct consequences *consequences, const struct law *equation);
// Fills in the shortest lemmas so far, shortest first, and returns their count. None is a renaming
// of another. Each has its larger side on the left.
int consequences_list(struct consequences *consequences, struct law *lemmas, int capacity);
