// Matching among descent's trees, which have only pairs and variables. A match can be taken back.
#pragma once

#include "solver/trees/model/graph.h"

struct node_match {
    const struct node *patterns, *nodes;
    term image[GRAPH_MAX_NODES]; // of the patterns' nodes; NO_TERM where there is none yet
    term trail[GRAPH_MAX_NODES]; // those that have one, in order
    int trail_count;
};

static inline bool match_node(struct node_match *m, term pattern, term t) {
    if (m->image[pattern] != NO_TERM)
        return m->image[pattern] == t;
    m->image[m->trail[m->trail_count++] = pattern] = t;
    struct node wanted = m->patterns[pattern], given = m->nodes[t];
    return node_is_leaf(wanted) ||
           (!node_is_leaf(given) && match_node(m, wanted.left, given.left) &&
            match_node(m, wanted.right, given.right));
}

// Goes back to an earlier `trail_count`.
static inline void match_undo(struct node_match *m, int mark) {
    while (m->trail_count > mark)
        m->image[m->trail[--m->trail_count]] = NO_TERM;
}
