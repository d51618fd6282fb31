// Twisted powers of a magma with two or three elements: an element is a cycle of k coordinates, and
// (x·y)ᵢ = xᵢ₊ₛ·yᵢ₊ₜ. The constant cycles are a copy of the base, so it must obey the sources too.
#pragma once

#include "solver/finite/problem.h"

// Where the enumeration stands. Starts zeroed.
struct twists_cursor {
    int base;
    int cells[9]; // of the base's table
    int length;   // k; or 0 before the base has been tested
    int shifts[2];
};

// Goes on until the allowance is spent.
enum progress twists_search(struct finite_problem *problem, struct twists_cursor *cursor,
                            struct magma *found);
