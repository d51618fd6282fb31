// The implication graph of a set of laws, as it follows from a campaign's results by transitivity
// and duality. It is made from rows of the view `results`, whether a store or an export holds them.
//
// Laws are distinct, canonical, and numbered from 0 in the order of law_compare. A result has a
// mirror image if the duals of both its laws are in the set.
#pragma once

#include "coordinator/campaign.h"
#include "coordinator/graph/closure.h"
#include "coordinator/graph/specimen.h"

// A pair that has been asked, and what came of it.
struct edge {
    int source, target;
    int64_t position;
    enum status status;
    enum verdict verdict; // VERDICT_NONE unless it is found or accepted
    bool finite;          // its countermodel is a specimen
    double tried_seconds; // infinite if more time would not help
    int next;             // the next edge from this source, or -1
};

struct lawgraph {
    int count;
    json_t *rows; // for each law, an object with `law` and `name`
    struct law *laws;
    int *duals; // NO_LAW if it is not in the set
    struct lawset all;

    struct edge *edges;
    int *first_edges;
    uint32_t edge_count, edge_capacity;
    struct specimen *specimens; // the first `specimens_tried` have been tried on all laws
    uint32_t specimen_count, specimen_capacity, specimens_tried;

    struct closure accepted; // of what Lean has accepted
    struct closure found;    // of that, of what waits for Lean, and of the specimens

    json_t *numbers, *magmas; // the laws' numbers by their text; the specimens' hashes, as keys
};

// Consumes `rows`.
struct lawgraph *lawgraph_new(json_t *rows, struct error *error);
void lawgraph_free(struct lawgraph *graph);

// The number of the law up to renaming and exchange of sides, or NO_LAW.
int lawgraph_number(const struct lawgraph *graph, const struct law *law);
// Passes to the duals, if the set has both.
bool lawgraph_mirror(const struct lawgraph *graph, int *source, int *target);
// Adds a verdict and its mirror image to a closure.
void lawgraph_close(const struct lawgraph *graph, struct closure *closure, int source, int target,
                    enum verdict verdict);

// A `struct edge *` is valid until the next edge is added. The first gives NULL if there is none.
struct edge *lawgraph_edge(const struct lawgraph *graph, int source, int target);
struct edge *lawgraph_add_edge(struct lawgraph *graph, int source, int target, int64_t position);

// Takes in a result, new or changed. NULL if it is not about a pair of the laws, in all magmas.
struct edge *lawgraph_take(struct lawgraph *graph, const json_t *result);
// Tries the new specimens on all laws, which `found` then reflects.
void lawgraph_try_specimens(struct lawgraph *graph);
