// The operations x·y = Ax + By + c on a small vector space over a prime field, with any matrices A
// and B: they include the linear operations of the fields of that size. A change of basis brings A
// into rational canonical form, so only block companion matrices are tried for it.
#pragma once

#include "solver/finite/problem.h"

// Where the enumeration stands. Starts zeroed.
struct vectors_cursor {
    int space;
    int blocks;                 // bit i: a block of A ends with the basis vector i
    int polynomials;            // a vector whose digits are the last columns of A's blocks
    int columns[MAX_DIMENSION]; // of B
};

// Goes on until the allowance is spent. Spaces on which the sources have too many assignments for a
// table are left out.
enum progress vectors_search(struct finite_problem *problem, struct vectors_cursor *cursor,
                             struct magma *found);
