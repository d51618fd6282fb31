// What a state's bounds say about the order of its terms' sizes, when they are only chained with
// each other and with subtrees.
#pragma once

#include "solver/trees/tableau/state.h"

enum {
    ORDER_MAX_NODES = 128
};

__extension__ typedef unsigned __int128 node_set;

struct order {
    int count;
    node_set at_most[ORDER_MAX_NODES], below[ORDER_MAX_NODES]; // by node, the nodes that are so
};

// For a state of at most ORDER_MAX_NODES nodes. These return false if a term comes below itself.
bool order_build(struct order *order, const struct state *state);
bool order_add(struct order *order, struct bound bound);

// Takes in the nodes that the state has gained.
void order_extend(struct order *order, const struct state *state);

static inline bool order_knows(const struct order *order, term small, term large, bool strict) {
    return (strict ? order->below : order->at_most)[large] >> small & 1;
}
