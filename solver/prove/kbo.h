// Knuth and Bendix's order, with equal weights for all symbols. It is total on terms without
// variables, and the least constant is the least of them.
#pragma once

#include "solver/prove/term.h"

// The order with variables taken for constants: by size, by sign, and then from left to right.
bool term_above(const struct bank *bank, uint32_t a, uint32_t b);
// Whether the terms differ, and no instance of `a` is below that of `b`. False beyond
// MAX_TREE_SIZE.
bool term_always_above(struct bank *bank, uint32_t a, uint32_t b);
