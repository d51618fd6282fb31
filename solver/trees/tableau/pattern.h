// Patterns: one or two atoms of a state, with what they do not share abstracted to variables. They
// are the premises of conjectures.
#pragma once

#include "solver/trees/tableau/examples.h"
#include "solver/trees/tableau/refute.h"

enum {
    MAX_PATTERN_VARIABLES = 10,
    WHOLE_PATTERN = 16
};

struct pattern {
    struct clause clause;
    uint64_t hash;
    // By variable: its node in the clause, and the term of the state that it stands for.
    term variable[GRAPH_MAX_VARIABLES], origin[GRAPH_MAX_VARIABLES];
};

// Keeps the top `depth` levels of each term, as far as they lead to a shared part. A shared part is
// itself a variable, unless the depth is WHOLE_PATTERN. Fails if the atoms are then not
// connected, or one says nothing, or they have too many variables.
bool pattern_build(struct pattern *pattern, const struct state *state, const int facts[], int count,
                   int depth);

// The conclusions that a pattern may still have. For each variable, a set of others.
struct conclusions {
    bool falsity;
    uint16_t equal[MAX_PATTERN_VARIABLES], below[MAX_PATTERN_VARIABLES];
};

// Strikes out the conclusions that a counterexample to a conjecture about the pattern contradicts.
void pattern_strike(const struct tableau *tableau, const struct clause *conjecture,
                    const struct state *solution, struct conclusions *conclusions);
// Looks for a counterexample among the examples, and strikes with it. Returns whether there is one.
bool pattern_refute(struct examples *examples, const struct tableau *tableau,
                    const struct clause *conjecture, int64_t allowance,
                    struct conclusions *conclusions);
