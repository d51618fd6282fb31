// What stopped a proof, kept so that a search can explain itself.
#pragma once

#include "common/text.h"
#include "solver/trees/tableau/state.h"

enum obstacle_kind {
    OBSTACLE_NONE,
    OBSTACLE_COUNTEREXAMPLE, // a solution of an obligation's negation
    OBSTACLE_OPEN_CASE       // a branch that could not be closed
};

struct obstacle {
    enum obstacle_kind kind;
    const char *subject; // what was to be proved
    struct state state;
};

static inline void obstacle_note(struct obstacle *obstacle, enum obstacle_kind kind,
                                 const char *subject, const struct state *state) {
    obstacle->kind = kind;
    obstacle->subject = subject;
    state_draft(&obstacle->state, state);
}

// In the notation of the models, as the clause that would have to hold.
void obstacle_describe(struct text *out, const struct obstacle *obstacle, bool mirrored);
