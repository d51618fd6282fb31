// Making a rule of an equation in a state: choosing its premises, and guards that hold there.
#pragma once

#include "solver/trees/tableau/refute.h"

enum {
    MAX_RULE_LEAVES = 64 // of any one tree
};

// A guard must be provable in the state or, given an `example`, hold at the end of that path; the
// cases that it leaves out are then for later rules. Fails if some guard does not, or if the
// presentation has the rule already.
bool rule_from_state(const struct tableau *tableau, const struct state *state, struct atom head,
                     const struct path *example, struct clause *rule);
