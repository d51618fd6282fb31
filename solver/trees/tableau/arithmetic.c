#include "solver/trees/tableau/arithmetic.h"

// Larger sides are left out, which keeps walks over them short and their coefficients small.
enum {
    MAX_SIDE_LEAVES = 120
};

struct bound_row {
    const struct bound *bound;
    uint64_t small, large; // the variables of the sides
    uint16_t serial;
};

static int add_row(const struct state *state, struct bound_row *rows, int count,
                   const struct bound *bound, uint16_t serial) {
    if (side_leaves(state, bound->small) > MAX_SIDE_LEAVES ||
        side_leaves(state, bound->large) > MAX_SIDE_LEAVES)
        return count;
    rows[count] = (struct bound_row){bound, side_variables(state, bound->small),
                                     side_variables(state, bound->large), serial};
    return count + 1;
}

// A variable that is on no small side can be as large as its rows need. Most states end here.
static int drop_satisfiable(struct bound_row *rows, int count) {
    for (;;) {
        uint64_t limited = CONSTANT_BIT;
        for (int i = 0; i < count; i++)
            limited |= rows[i].small;
        int kept = 0;
        for (int i = 0; i < count; i++) {
            rows[kept] = rows[i];
            kept += !(rows[i].large & ~limited);
        }
        if (kept == count)
            return count;
        count = kept;
    }
}

bool bounds_contradict(const struct state *state, enum measure measure, const struct bound *extra,
                       struct contradiction *contradiction) {
    struct bound_row rows[STATE_MAX_BOUNDS + 1];
    int count = extra ? add_row(state, rows, 0, extra, state->next_serial) : 0;
    for (int i = state->bound_count - 1; i >= 0; i--)
        count = add_row(state, rows, count, &state->bounds[i].bound, state->bounds[i].serial);
    count = drop_satisfiable(rows, count);
    if (count == 0 || (extra && rows[0].bound != extra))
        return false;
    if (count > ARITHMETIC_MAX_ROWS)
        count = ARITHMETIC_MAX_ROWS;

    struct bound bounds[ARITHMETIC_MAX_ROWS];
    int weights[ARITHMETIC_MAX_ROWS];
    for (int i = 0; i < count; i++) {
        bounds[i] = *rows[i].bound;
        weights[i] = 0;
    }
    if (!(measure == MEASURE_SIZE ? sizes_contradict : heights_contradict)(state, bounds, count,
                                                                           weights))
        return false;
    if (contradiction) {
        contradiction->count = 0;
        for (int i = 0; i < count; i++) {
            if (weights[i]) {
                contradiction->serials[contradiction->count] = rows[i].serial;
                contradiction->weights[contradiction->count++] = weights[i];
            }
        }
    }
    return true;
}

bool bounds_entail(const struct state *state, enum measure measure, struct bound bound) {
    struct bound negation = bound_negation(bound);
    return state_is_structural(state, bound) || bounds_contradict(state, measure, &negation, NULL);
}
