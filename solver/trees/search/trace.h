// Trace search. A *mask* names the inner products of a law `x = t` that may hit. It gives one rule
// on all trees: those products are steps, the others are pairs, and the outermost gives `x`. Masks
// are tried by their number of products, in a sweep over the tableau's depth and both orientations,
// and then for the law's generalisations.
#pragma once

#include "solver/trees/search/search.h"

// The rule of a mask. Bit `i` stands for premise `i` of the law's clause. Fails unless the law is
// `x = t` with `x` in `t`, and small enough.
bool trace_rule(struct clause *rule, const struct clause *law, unsigned mask);

enum failure trace_search(struct search *search, const struct settings *settings);
