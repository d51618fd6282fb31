// The operations x·y = ax + by + c modulo n. A countermodel in a product of rings is one in a
// factor, so n runs over the prime powers only.
#pragma once

#include "solver/finite/problem.h"

// Where the enumeration stands. Starts zeroed.
struct modular_cursor {
    int modulus, a, b;
};

// Goes on until the allowance is spent.
enum progress modular_search(struct finite_problem *problem, struct modular_cursor *cursor,
                             struct magma *found);
