// What Lean must still accept for all that is found to follow from what is accepted: a transitive
// reduction of the proofs, and the refutations that follow from no other. None of it can be left
// out, and a result and its mirror image count as one.
#pragma once

#include "coordinator/graph/lawgraph.h"

struct basis_item {
    int source, target;
    // The pair has no certificate yet, and is to get one from a specimen. It stands for the two
    // classes, and `basis_choose_specimen` picks the laws.
    bool unwritten;
};

struct basis {
    struct basis_item *items;
    uint32_t count, capacity;
};

// The caller frees `items`.
struct basis basis_find(const struct lawgraph *graph);
// The smallest specimen that refutes the item's pair of classes, with the item set to the laws on
// which it does. NULL if there is none, or if Lean has rejected that very pair.
const struct specimen *basis_choose_specimen(const struct lawgraph *graph, struct basis_item *item);
