// The product of two trees, by SLD resolution over a model's rules with iterative deepening. Lean
// has shown that all hits on one input agree, so any derivation gives the product. It is the pair
// once every derivation has failed.
//
// On normal trees the rank falls at each unfolding, which ends the search. On all trees a hit can
// unfold for ever, and a branch is closed when it holds an instance of earlier goals: a shortest
// derivation never passes through it (the subsumption check of Bol, Apt and Klop). That does not
// close them all. A search that meets its limits takes the pair, and records the doubt.
#pragma once

#include "display/forest.h"
#include "display/tree_rules.h"

// For two elements, as shared trees.
struct plant *resolution_product(struct forest *forest, const struct tree_rules *model,
                                 struct plant *left, struct plant *right);
