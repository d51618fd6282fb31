// Why a pair has its verdict: the results from which it follows.
#pragma once

#include "coordinator/graph/lawgraph.h"

// How a law was reached: by the proof `edge` from the law `previous`.
struct chain_step {
    int previous, edge;
    bool mirrored;
};

// Breadth-first search for a shortest path of the proofs whose `usable` flag, one for each edge, is
// set. `steps` has room for each law, and leads back from `to` if there is a path.
bool chain_search(const struct lawgraph *graph, const bool *usable, int from, int to,
                  struct chain_step *steps);

// An object with the pair, its `verdict` and `status`, and the `chain` of links that show it.
// Accepted results alone are used if they suffice. It may try the graph's specimens.
json_t *chain_of_pair(struct lawgraph *graph, int source, int target);
