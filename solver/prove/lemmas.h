// A replayed derivation as a certificate: a Lean theorem for each lemma that the proof uses, closed
// by an explicit term. The lemmas speak of any operation `f` that obeys the hypotheses in use, and
// only the last theorem turns to the user's magma or to its opposite.
#pragma once

#include "solver/frame/view.h"
#include "solver/prove/derivation.h"

// `last` proves the view's target. Returns the text, for the caller to free.
char *lemmas_print(struct derivation *derivation, uint32_t last, const struct view *view);
