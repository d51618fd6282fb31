#include "coordinator/graph/lawgraph.h"

#include "solver/frame/array.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static int number_of_text(const struct lawgraph *graph, const char *text) {
    const json_t *number = text ? json_object_get(graph->numbers, text) : NULL;
    return number ? (int)json_integer_value(number) : NO_LAW;
}

int lawgraph_number(const struct lawgraph *graph, const struct law *law) {
    struct law canonical = law_canonical(law);
    char *text = law_string(&canonical);
    int number = number_of_text(graph, text);
    free(text);
    return number;
}

static bool read_laws(struct lawgraph *graph, struct error *error) {
    for (int i = 0; i < graph->count; i++) {
        const json_t *row = json_array_get(graph->rows, (size_t)i);
        if (!json_get_law(row, "law", &graph->laws[i], error))
            return false;
        if (i && law_compare(&graph->laws[i - 1], &graph->laws[i]) >= 0)
            return error_set(error, ERROR_INPUT, "the graph's law %d is out of order", i + 1);
        json_object_set_new(graph->numbers, json_get_string(row, "law"), json_integer(i));
        lawset_add(&graph->all, i);
        graph->first_edges[i] = -1;
    }
    for (int i = 0; i < graph->count; i++) {
        struct law dual = law_dual(&graph->laws[i]);
        graph->duals[i] = lawgraph_number(graph, &dual);
    }
    return true;
}

struct lawgraph *lawgraph_new(json_t *rows, struct error *error) {
    size_t count = json_array_size(rows);
    if (!count || count > GRAPH_MAX_LAWS) {
        json_decref(rows);
        error_set(error, ERROR_INPUT, "a graph has 1 to %d laws, not %zu", GRAPH_MAX_LAWS, count);
        return NULL;
    }
    struct lawgraph *graph = memory_zeroed(1, sizeof *graph);
    *graph = (struct lawgraph){(int)count,
                               rows,
                               .laws = memory_zeroed(count, sizeof *graph->laws),
                               .duals = memory_zeroed(count, sizeof(int)),
                               .first_edges = memory_zeroed(count, sizeof(int)),
                               .numbers = json_object(),
                               .magmas = json_object()};
    closure_start(&graph->accepted, graph->count);
    closure_start(&graph->found, graph->count);
    if (read_laws(graph, error))
        return graph;
    lawgraph_free(graph);
    return NULL;
}

void lawgraph_free(struct lawgraph *graph) {
    if (!graph)
        return;
    closure_free(&graph->accepted);
    closure_free(&graph->found);
    json_decref(graph->rows);
    json_decref(graph->numbers);
    json_decref(graph->magmas);
    free(graph->laws);
    free(graph->duals);
    free(graph->edges);
    free(graph->first_edges);
    free(graph->specimens);
    free(graph);
}

bool lawgraph_mirror(const struct lawgraph *graph, int *source, int *target) {
    if (graph->duals[*source] == NO_LAW || graph->duals[*target] == NO_LAW)
        return false;
    *source = graph->duals[*source];
    *target = graph->duals[*target];
    return true;
}

void lawgraph_close(const struct lawgraph *graph, struct closure *closure, int source, int target,
                    enum verdict verdict) {
    closure_add(closure, source, target, verdict);
    if (lawgraph_mirror(graph, &source, &target))
        closure_add(closure, source, target, verdict);
}

struct edge *lawgraph_edge(const struct lawgraph *graph, int source, int target) {
    for (int i = graph->first_edges[source]; i >= 0; i = graph->edges[i].next)
        if (graph->edges[i].target == target)
            return &graph->edges[i];
    return NULL;
}

struct edge *lawgraph_add_edge(struct lawgraph *graph, int source, int target, int64_t position) {
    graph->edges =
        array_extend(graph->edges, graph->edge_count, &graph->edge_capacity, sizeof *graph->edges);
    graph->edges[graph->edge_count] =
        (struct edge){source, target, position, STATUS_PENDING, .next = graph->first_edges[source]};
    graph->first_edges[source] = (int)graph->edge_count;
    return &graph->edges[graph->edge_count++];
}

// Keeps the result's magma and its opposite, unless they are known.
static bool keep_specimens(struct lawgraph *graph, const json_t *result, int64_t position) {
    struct magma magma;
    if (!specimen_read(&magma, result))
        return false;
    for (int mirrored = 0; mirrored < 2; mirrored++, magma_mirror(&magma)) {
        char sha256[SHA256_HEX_SIZE];
        sha256_bytes(&magma, sizeof magma, sha256);
        if (json_has(graph->magmas, sha256))
            continue;
        json_object_set_new(graph->magmas, sha256, json_true());
        graph->specimens = array_extend(graph->specimens, graph->specimen_count,
                                        &graph->specimen_capacity, sizeof *graph->specimens);
        graph->specimens[graph->specimen_count++] =
            (struct specimen){magma, position, .mirrored = mirrored};
    }
    return true;
}

// A closure cannot give anything back.
static void close_afresh(struct lawgraph *graph) {
    closure_free(&graph->found);
    closure_start(&graph->found, graph->count);
    for (const struct edge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++)
        lawgraph_close(graph, &graph->found, edge->source, edge->target, edge->verdict);
    for (uint32_t i = 0; i < graph->specimens_tried; i++)
        closure_add_magma(&graph->found, &graph->specimens[i].holds, &graph->specimens[i].fails);
}

struct edge *lawgraph_take(struct lawgraph *graph, const json_t *result) {
    int source = number_of_text(graph, json_get_string(result, "law"));
    int target = number_of_text(graph, json_get_string(result, "target"));
    const json_t *finite = json_object_get(result, "finite");
    if (source == NO_LAW || target == NO_LAW || json_has(result, "assume") ||
        json_is_true(finite) || json_integer_value(finite))
        return NULL;
    struct edge *edge = lawgraph_edge(graph, source, target);
    if (!edge)
        edge = lawgraph_add_edge(graph, source, target, json_get_integer(result, "position"));
    enum verdict before = edge->verdict;
    edge->status = status_of(result);
    bool stands = edge->status == STATUS_ACCEPTED || edge->status == STATUS_FOUND;
    edge->verdict = stands ? json_get_verdict(result, "verdict") : VERDICT_NONE;
    edge->tried_seconds = edge->status == STATUS_TIMEOUT || edge->status == STATUS_PENDING
                              ? fmax(edge->tried_seconds, json_get_number(result, "tried_seconds"))
                              : INFINITY;
    edge->finite = keep_specimens(graph, result, edge->position);
    if (before && before != edge->verdict)
        close_afresh(graph);
    lawgraph_close(graph, &graph->found, source, target, edge->verdict);
    if (edge->status == STATUS_ACCEPTED)
        lawgraph_close(graph, &graph->accepted, source, target, edge->verdict);
    return edge;
}

// An opposite magma comes right after its own, and satisfies the duals of that one's laws.
static void try_on_all(const struct lawgraph *graph, struct specimen *specimen) {
    for (int law = 0; law < graph->count; law++) {
        int dual = graph->duals[law];
        if (specimen->mirrored && dual != NO_LAW && lawset_has(&specimen[-1].holds, dual))
            lawset_add(&specimen->holds, law);
        else
            specimen_try(specimen, &graph->laws[law], law);
    }
}

void lawgraph_try_specimens(struct lawgraph *graph) {
    while (graph->specimens_tried < graph->specimen_count) {
        struct specimen *specimen = &graph->specimens[graph->specimens_tried++];
        try_on_all(graph, specimen);
        closure_add_magma(&graph->found, &specimen->holds, &specimen->fails);
    }
}
