// A replayed derivation as a proof for people: numbered lemmas, each a chain of equalities with its
// reasons. It speaks of the user's own laws, also when the search ran on their duals.
#pragma once

#include "solver/prove/derivation.h"

// `last` proves the view's target. Returns the lines, for the caller to free.
char *narration_print(struct derivation *derivation, uint32_t last, const struct view *view);
