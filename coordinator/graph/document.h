// A graph written out: an export's graph.json, which is also what the report draws, and the same
// for Graphviz. schemas/graph.schema.json describes the document.
#pragma once

#include "coordinator/graph/lawgraph.h"

// A letter for each target: T or F if accepted, t or f if found, else a dot. Ends in NUL.
void document_verdicts(const struct lawgraph *graph, int source, char *verdicts);
json_t *document_counts(const struct lawgraph *graph);

// Tries the specimens that are new.
json_t *document_new(struct lawgraph *graph);
// The document of a setting. NULL without an error if the store is no graph's.
json_t *document_of_store(struct store *store, int64_t setting, struct error *error);
// Whether `document` is what follows from the results that `graph` has taken in, and no accepted
// results contradict each other.
bool document_verify(const json_t *document, struct lawgraph *graph, struct error *error);

// The Hasse diagram of the classes.
void document_add_graphviz(struct text *out, const json_t *document);
