// Seeded random numbers, the same on every machine: Knuth's linear congruential generator.
#pragma once

#include <stdint.h>

// One of 0, …, sides - 1.
static inline int dice_roll(uint64_t *state, int sides) {
    *state = *state * 6364136223846793005U + 1442695040888963407U;
    return (int)((*state >> 33) * (uint64_t)sides >> 31);
}
