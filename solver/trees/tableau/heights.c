// Bounds on heights compare maxima. Start all variables at one ceiling and lower them as the rows
// demand. If some variables all sink below the ceiling on the strength of each other's ceilings
// alone, the highest of them is below itself.
#include "solver/trees/tableau/arithmetic.h"

#include <assert.h>
#include <limits.h>
#include <string.h>

enum {
    ABSENT = INT8_MIN,
    CONSTANT = 63,
    MAX_ROUNDS = 16,
    ROUNDS_PER_START = 3
};

// The depth of the deepest occurrence of each variable of a term. Where there is none it is ABSENT
// or a little more, since no side has a depth of 127.
struct profile {
    uint64_t variables;
    int8_t depth[64];
};

// They are worked out when first needed, so that a shared subtree is measured once.
struct profiles {
    const struct state *state;
    struct profile of[GRAPH_MAX_NODES + 2 * ARITHMETIC_MAX_ROWS];
    int count;
    uint16_t place[GRAPH_MAX_NODES]; // one more than the index, or 0
};

struct ceiling {
    int height;
    uint64_t from_variables, from_rows; // what that height was derived from
};

static const struct profile *pair_profile(struct profiles *all, const struct profile *restrict left,
                                          const struct profile *restrict right) {
    struct profile *restrict pair = &all->of[all->count++];
    pair->variables = left->variables | right->variables;
    for (int v = 0; v < 64; v++)
        pair->depth[v] =
            (int8_t)(1 + (left->depth[v] > right->depth[v] ? left->depth[v] : right->depth[v]));
    return pair;
}

static const struct profile *term_profile(struct profiles *all, term t) {
    struct node node = all->state->graph.nodes[t];
    if (all->place[t])
        return &all->of[all->place[t] - 1];
    if (node_is_leaf(node)) {
        struct profile *leaf = &all->of[all->count++];
        leaf->variables = all->state->variables[t];
        memset(leaf->depth, ABSENT, sizeof leaf->depth);
        leaf->depth[node.tag == TAG_VARIABLE ? node.left : CONSTANT] = 0;
    } else {
        const struct profile *left = term_profile(all, node.left);
        pair_profile(all, left, term_profile(all, node.right));
    }
    all->place[t] = (uint16_t)all->count;
    return &all->of[all->count - 1];
}

static const struct profile *side_profile(struct profiles *all, struct side side) {
    const struct profile *first = term_profile(all, side.first);
    return side.second == NO_TERM ? first
                                  : pair_profile(all, first, term_profile(all, side.second));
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

// A variable that sinks for ever may have been lowered first by one that stays, and then it seems
// to rest on that one. So now and then the ceilings count as given.
static void start_from(struct ceiling ceilings[], int variable_count) {
    for (int v = 0; v < variable_count; v++)
        ceilings[v] = (struct ceiling){ceilings[v].height, 1ULL << v, 0};
    ceilings[CONSTANT] = (struct ceiling){ceilings[CONSTANT].height, CONSTANT_BIT, 0};
}

bool heights_contradict(const struct state *state, const struct bound *rows, int count,
                        int weights[]) {
    const struct profile *small[ARITHMETIC_MAX_ROWS], *large[ARITHMETIC_MAX_ROWS];
    assert(count <= ARITHMETIC_MAX_ROWS);
    struct profiles all;
    all.state = state;
    all.count = 0;
    memset(all.place, 0, state->graph.count * sizeof *all.place);
    struct ceiling ceilings[64];
    for (int i = 0; i < count; i++) {
        small[i] = side_profile(&all, rows[i].small);
        large[i] = side_profile(&all, rows[i].large);
    }
    for (int v = 0; v < state->graph.variable_count; v++)
        ceilings[v].height = 0;
    ceilings[CONSTANT].height = 0;

    uint64_t sunk = 0, moved = UINT64_MAX;
    for (int round = 0; round < MAX_ROUNDS && moved; round++) {
        if (round % ROUNDS_PER_START == 0) {
            start_from(ceilings, state->graph.variable_count);
            sunk = 0;
        }
        uint64_t last = moved;
        moved = 0;
        for (int i = 0; i < count; i++)
            if (large[i]->variables & (last | moved))
                moved |= apply_row(ceilings, i, rows[i].strict, small[i], large[i]);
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
