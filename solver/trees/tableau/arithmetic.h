// Whether a state's bounds contradict each other. The arithmetic is exact, and errs only by
// overlooking a contradiction when numbers or rounds grow too large.
#pragma once

#include "solver/trees/model/presentation.h"
#include "solver/trees/tableau/state.h"

enum {
    ARITHMETIC_MAX_ROWS = 64
};

// The bounds that contradict each other. Sizes do so when added with these weights.
struct contradiction {
    int count;
    uint16_t serials[ARITHMETIC_MAX_ROWS];
    int weights[ARITHMETIC_MAX_ROWS];
};

// `extra` is one more bound, with the state's next serial, or NULL. `contradiction` may be NULL.
bool bounds_contradict(const struct state *state, enum measure measure, const struct bound *extra,
                       struct contradiction *contradiction);
bool bounds_entail(const struct state *state, enum measure measure, struct bound bound);

// The deciders for the two measures. They set a positive weight for each row of the contradiction.
bool sizes_contradict(const struct state *state, const struct bound *rows, int count,
                      int weights[]);
bool heights_contradict(const struct state *state, const struct bound *rows, int count,
                        int weights[]);

static inline int side_leaves(const struct state *state, struct side side) {
    return state->leaves[side.first] + (side.second == NO_TERM ? 0 : state->leaves[side.second]);
}

static inline uint64_t side_variables(const struct state *state, struct side side) {
    return state->variables[side.first] |
           (side.second == NO_TERM ? 0 : state->variables[side.second]);
}
