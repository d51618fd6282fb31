// The moves that have closed states before. Choosing a move costs several times as much as making
// it, and one proof is run again and again: after each new lemma and rule, and to be written down.
// A state is known by its `trail`, so a habit outlives changes that leave the way to it alone.
#pragma once

#include "solver/trees/tableau/state.h"

// Start with zeros.
struct habits {
    uint32_t count, capacity, last_epoch;
    struct habit {
        uint64_t trail;      // 0 in a free slot
        uint32_t name;       // of the fact that was split or unfolded
        uint32_t epoch : 31; // of the tableau that made the move
        uint32_t broken : 1;
    } * slots;
};

// All of these take NULL, for no habits. This one leaves them empty.
void habits_free(struct habits *habits);
// Notes whether the move on that fact has closed the state.
void habits_note(struct habits *habits, const struct state *state, int fact, bool closed,
                 uint32_t epoch);
// An *epoch* is a time in which the rules stay and no lemma is withdrawn. A state that has closed
// in one need not be closed again in it. 0 is no epoch.
uint32_t habits_new_epoch(struct habits *habits);
bool habits_have_closed(const struct habits *habits, const struct state *state, uint32_t epoch);
// The open fact whose move closed the state last time, or -1.
int habits_recall(const struct habits *habits, const struct state *state);
