// Shares work among the finite searches. Each round gives every unfinished one
// a larger slice than the last.
#pragma once

#include "solver/finite/problem.h"

struct rounds *rounds_new(struct finite_problem *problem);
void rounds_free(struct rounds *rounds);

// Goes on until the allowance is spent. PROGRESS_EXHAUSTED means that nothing is left to try,
// within the limits on sizes.
enum progress rounds_search(struct rounds *rounds, struct magma *found);
// No countermodel has so many elements, or fewer.
int rounds_settled_size(const struct rounds *rounds);
