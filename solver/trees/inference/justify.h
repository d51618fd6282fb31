// Writing down a tableau proof. The tableau runs once more, and each move and inference becomes a
// step. A move is left out, and its other branches are never tried, when one branch turns out not
// to need it; an inference that nothing uses is never printed.
#pragma once

#include "solver/trees/inference/branch.h"
#include "solver/trees/inference/share.h"
#include "solver/trees/tableau/choice.h"

struct justifier {
    struct branch branch;
    struct sharing sharing;
    struct tableau quiet, observed;
    struct strategy strategy;
    const uint8_t *script; // under descent, the moves that are left
    int room;              // a proof is given up once its finished cases cost this much
    bool looks_ahead;      // see lookahead.c
    int64_t lookahead_end; // the work at which that stops
};

void justifier_set(struct justifier *justifier, const struct tableau *tableau,
                   struct strategy strategy);

// The case that proves a clause; `top` if it is a lemma. 0 if the strategy or the budget fails.
step_id justify_clause(struct justifier *justifier, const struct clause *clause, bool top);
// Inside the first rule's case of agreement: the case that the second hit comes from `second`.
step_id justify_overlap(struct justifier *justifier, int first, int second);

// Falsity, by a split or an unfolding; and by the best move that is found, which may be the usual.
step_id justify_move(struct justifier *justifier, const struct state *state,
                     const struct move *move);
step_id justify_best_move(struct justifier *justifier, const struct state *state,
                          const struct move *usual);

// For firing.c: falsity, once the branch has assumed a bound beyond the state.
step_id justify_assuming(struct justifier *justifier, const struct state *state,
                         struct bound bound);
// Learns what a fold shows.
void justify_fold(struct justifier *justifier, const struct state *state, const struct fold *fold);
// That hits agree at an atom's level.
step_id agreement_for(struct proof *proof, step_id atom);

// Proves a claim by refuting its negation, which `refute` finds assumed.
step_id justify_by_contradiction(struct justifier *justifier, expression claim,
                                 step_id (*refute)(struct justifier *, const void *),
                                 const void *context);
