// From a counterexample to a rule that removes it. A counterexample is an equation that the law
// implies and the presentation violates. The rule is that equation in the most general state of the
// branch in which it can be directed and guarded; the state's open atoms are its premises.
#pragma once

#include "solver/trees/search/search.h"

enum orientation {
    ORIENTED,
    UNORIENTABLE,
    COLLAPSES // the equation makes all trees equal
};

// If the settings allow, an equation that cannot be directed sends a side to a new constant or
// constructor, applied to the variables that the sides share.
enum orientation orient_counterexample(const struct candidate *candidate,
                                       struct obligation obligation, const struct path *path,
                                       const struct settings *settings, struct clause *rule);
