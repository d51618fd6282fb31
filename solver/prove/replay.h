// The check of a derivation before it leaves the solver. It trusts nothing that the search did.
#pragma once

#include "solver/prove/derivation.h"

// Whether the step `last`, and all that it rests on, prove the view's target from its source under
// its conditions. The target's variables are the constants, in order.
bool derivation_replay(struct derivation *derivation, uint32_t last, const struct view *view);
