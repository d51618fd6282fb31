// The search for a scheme. It starts from the laws as the only invariants. A case that stays open
// yields a new form, or a new invariant: the fewest of its atoms that the oracle finds impossible,
// or to imply something. An invariant with a case that the oracle can solve is withdrawn. Only
// invariants that the laws' own cases rest on are examined, the smallest first.
#pragma once

#include "solver/frame/budget.h"
#include "solver/symbols/greedy/oracle.h"
#include "solver/symbols/greedy/scheme.h"

// Whether the laws can be stated as invariants, and the target as a seed.
bool closure_applies(const struct view *view);

// One attempt, whose choices come from the dice. Returns a scheme without its seed and proofs, or
// NULL at a dead end or when the budget is spent. Then `stuck` is the last invariant examined.
struct scheme *closure_find(const struct view *view, struct oracle *oracle, uint64_t *dice,
                            struct budget *budget, struct horn *stuck);
