#include "solver/trees/descent/order.h"

#include <assert.h>

void order_extend(struct order *order, const struct state *state) {
    assert(state->graph.count <= ORDER_MAX_NODES);
    for (; order->count < state->graph.count; order->count++) {
        int t = order->count;
        struct node node = state->graph.nodes[t];
        order->below[t] =
            node_is_leaf(node) ? 0 : order->at_most[node.left] | order->at_most[node.right];
        order->at_most[t] = order->below[t] | (node_set)1 << t;
    }
}

bool order_add(struct order *order, struct bound bound) {
    term small = bound.small.first, large = bound.large.first;
    if (order_knows(order, large, small, !bound.strict))
        return false;
    node_set at_most = order->at_most[small], below = order->below[small];
    node_set bit = (node_set)1 << large;
    for (int t = 0; t < order->count; t++) {
        if (order->at_most[t] & bit) {
            order->below[t] |= bound.strict || order->below[t] & bit ? at_most : below;
            order->at_most[t] |= at_most;
        }
    }
    return true;
}

bool order_build(struct order *order, const struct state *state) {
    order->count = 0;
    order_extend(order, state);
    for (int i = 0; i < state->bound_count; i++) {
        struct bound bound = state->bounds[i].bound;
        if (!order_knows(order, bound.small.first, bound.large.first, bound.strict) &&
            !order_add(order, bound))
            return false;
    }
    return true;
}
