// Making a rule of an equation in a state: choosing its premises, and guards that hold there.
#pragma once

#include "solver/trees/tableau/refute.h"

enum {
    MAX_RULE_LEAVES = 64 // of any one tree
};

// Fails if some guard cannot be proved, or if the presentation has the rule already.
bool rule_from_state(const struct tableau *tableau, const struct state *state, struct atom head,
                     struct clause *rule);
