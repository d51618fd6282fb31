// Bounds on heights compare maxima. Start all variables at one ceiling and lower them as the rows
// demand. If some variables all sink below the ceiling on the strength of each other's ceilings
// alone, the highest of them is below itself.
#include "solver/trees/tableau/arithmetic.h"

#include <limits.h>

enum {
    CONSTANT = 63,
    MAX_ROUNDS = 16
};

// The deepest occurrence of each variable of a side.
struct profile {
    uint64_t variables;
    uint8_t depth[64];
};

struct ceiling {
    int height;
    uint64_t from_variables, from_rows; // what that height was derived from
};

static void measure_depths(const struct state *state, term t, int depth, struct profile *profile) {
    struct node node = state->graph.nodes[t];
    while (!node_is_leaf(node)) {
        measure_depths(state, node.left, ++depth, profile);
        node = state->graph.nodes[node.right];
    }
    int v = node.tag == TAG_VARIABLE ? node.left : CONSTANT;
    if (!(profile->variables >> v & 1) || profile->depth[v] < depth)
        profile->depth[v] = (uint8_t)depth;
    profile->variables |= 1ULL << v;
}

static void measure_side(const struct state *state, struct side side, struct profile *profile) {
    profile->variables = 0;
    measure_depths(state, side.first, side.second != NO_TERM, profile);
    if (side.second != NO_TERM)
        measure_depths(state, side.second, 1, profile);
}

// Returns the variables that sank.
static uint64_t apply_row(struct ceiling ceilings[], int row, bool strict,
                          const struct profile *small, const struct profile *large) {
    struct ceiling top = {INT_MIN, 0, 1ULL << row};
    for (uint64_t rest = large->variables; rest; rest &= rest - 1) {
        int v = __builtin_ctzll(rest);
        if (ceilings[v].height + large->depth[v] > top.height)
            top.height = ceilings[v].height + large->depth[v];
        top.from_variables |= ceilings[v].from_variables;
        top.from_rows |= ceilings[v].from_rows;
    }
    uint64_t sunk = 0;
    for (uint64_t rest = small->variables; rest; rest &= rest - 1) {
        int v = __builtin_ctzll(rest);
        struct ceiling lower = {top.height - strict - small->depth[v], top.from_variables,
                                top.from_rows};
        if (lower.height < ceilings[v].height) {
            ceilings[v] = lower;
            sunk |= 1ULL << v;
        }
        if (lower.height < ceilings[CONSTANT].height) { // nothing is lower than a constant
            ceilings[CONSTANT] = lower;
            sunk |= CONSTANT_BIT;
        }
    }
    return sunk;
}

// The largest part of `sunk` that rests on itself alone.
static uint64_t self_supporting(const struct ceiling ceilings[], uint64_t sunk) {
    for (uint64_t before = 0; sunk != before;) {
        before = sunk;
        for (uint64_t rest = sunk; rest; rest &= rest - 1)
            if (ceilings[__builtin_ctzll(rest)].from_variables & ~sunk)
                sunk &= ~(rest & -rest);
    }
    return sunk;
}

static uint64_t rows_behind(const struct ceiling ceilings[], uint64_t needed) {
    uint64_t rows = 0;
    for (uint64_t seen = 0; needed & ~seen;) {
        int v = __builtin_ctzll(needed & ~seen);
        seen |= 1ULL << v;
        needed |= ceilings[v].from_variables;
        rows |= ceilings[v].from_rows;
    }
    return rows;
}

bool heights_contradict(const struct state *state, const struct bound *rows, int count,
                        int weights[]) {
    struct profile small[ARITHMETIC_MAX_ROWS], large[ARITHMETIC_MAX_ROWS];
    struct ceiling ceilings[64];
    for (int i = 0; i < count; i++) {
        measure_side(state, rows[i].small, &small[i]);
        measure_side(state, rows[i].large, &large[i]);
    }
    for (int v = 0; v < state->graph.variable_count; v++)
        ceilings[v] = (struct ceiling){0, 1ULL << v, 0};
    ceilings[CONSTANT] = (struct ceiling){0, CONSTANT_BIT, 0};

    uint64_t sunk = 0, moved = UINT64_MAX;
    for (int round = 0; round < MAX_ROUNDS && moved; round++) {
        uint64_t last = moved;
        moved = 0;
        for (int i = 0; i < count; i++)
            if (large[i].variables & (last | moved))
                moved |= apply_row(ceilings, i, rows[i].strict, &small[i], &large[i]);
        sunk |= moved;
        uint64_t cycle = self_supporting(ceilings, sunk);
        if (cycle) {
            uint64_t used = rows_behind(ceilings, ceilings[__builtin_ctzll(cycle)].from_variables);
            for (int i = 0; i < count; i++)
                weights[i] = (int)(used >> i & 1);
            return true;
        }
    }
    return false;
}
