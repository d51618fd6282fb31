// Applying a reasoner's active conjectures to a state. It is the tableau's `infer` under descent.
#pragma once

#include "solver/trees/tableau/tableau.h"

bool apply_conjectures(const struct tableau *tableau, struct state *state);
