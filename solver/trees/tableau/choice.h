// Choosing the tableau's next move. A step is split only if the state cannot hold with all its
// steps missing, and then only a step that takes part in that conflict.
#pragma once

#include "solver/trees/tableau/fold.h"

enum move_kind {
    MOVE_SPLIT,  // a step misses (branch 0) or hits (branch 1)
    MOVE_UNFOLD, // a hit comes from one of the rules, each a branch
    MOVE_CUT,    // a fold closes the state, unless one of its guards, each a branch, fails
    MOVE_STUCK,  // nothing is left but hits of too late a generation
    MOVE_SOLVED  // nothing is left: the state holds when its open steps miss
};

struct move {
    enum move_kind kind;
    int fact;
    struct fold fold;
};

// Unfolds an open hit, or splits an open step.
void move_on_fact(struct move *move, const struct state *state, int fact);
// `solution` is filled in for MOVE_SOLVED.
void choose_move(const struct tableau *tableau, struct state *state, struct strategy strategy,
                 struct move *move, struct state *solution);

int move_branch_count(const struct tableau *tableau, const struct move *move);
enum status move_branch(const struct tableau *tableau, struct state *child,
                        const struct state *state, const struct move *move, int branch);

uint64_t state_open_facts(const struct state *state, enum atom_kind kind);
