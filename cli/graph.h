// What the commands do differently for an implication graph.
#pragma once

#include "cli/arguments.h"
#include "coordinator/store/store.h"

// Most of a graph's questions take milliseconds, so its first rung is short.
#define GRAPH_RUNGS "0.1,1,10"

// Refuses the options that make no sense for a graph.
bool check_graph_options(const struct arguments *arguments, struct error *error);
// The same, and gives `run` and `coordinator` the default rungs of `graph`.
bool adapt_to_graph(struct arguments *arguments, struct error *error);

// The counts of a graph, as a campaign's summary has them. Takes NULL.
void print_graph_counts(const json_t *counts);
// Whether `show` is asked for a pair of a graph, and not for one row or its certificate.
bool asks_for_graph_pair(struct store *store, const struct arguments *arguments);
// Prints the pair's verdict and chain. Returns the exit status.
int show_graph_pair(struct store *store, const struct arguments *arguments, struct error *error);
