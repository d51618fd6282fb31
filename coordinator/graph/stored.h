// A graph in its store. The results are an ordinary campaign's, and all else follows from them and
// the laws; the closure is written down only for the views.
#pragma once

#include "coordinator/graph/lawgraph.h"

// Refuses a set that has too many rows, or a row that is more than a law.
bool stored_graph_check_set(const struct rows_plan *rows, struct error *error);
// Comes before `campaign_prepare`, and refuses a store of the other kind. For a graph it stores the
// laws, or checks that the store has these, and takes the set out of `rows`.
bool stored_graph_enter(struct store *store, bool is_graph, struct rows_plan *rows,
                        struct error *error);

// Whether the store is a graph's. All that follows needs that to be so.
bool stored_graph_exists(struct store *store);

// The laws, with the results of a setting taken in and the specimens not yet tried.
struct lawgraph *stored_graph_load(struct store *store, int64_t setting, struct error *error);
// Takes in one result anew.
struct edge *stored_graph_reload(struct store *store, int64_t setting, struct lawgraph *graph,
                                 int64_t position);

// Brings the views and the counts up to date.
void stored_graph_write(struct store *store, int64_t setting, const struct lawgraph *graph);
// Gives a campaign's summary, which may be NULL, the counts as last written. Takes any store.
void stored_graph_add_counts(struct store *store, json_t *summary);
