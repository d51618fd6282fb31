#include "coordinator/graph/chain.h"

#include "common/memory.h"

#include <assert.h>
#include <stdlib.h>

bool chain_search(const struct lawgraph *graph, const bool *usable, int from, int to,
                  struct chain_step *steps) {
    int queue[GRAPH_MAX_LAWS], length = 0;
    struct lawset seen = {0};
    lawset_add(&seen, from);
    queue[length++] = from;
    for (int i = 0; i < length && !lawset_has(&seen, to); i++) {
        for (int mirrored = 0; mirrored < 2; mirrored++) {
            int law = mirrored ? graph->duals[queue[i]] : queue[i];
            for (int e = law == NO_LAW ? -1 : graph->first_edges[law]; e >= 0;
                 e = graph->edges[e].next) {
                int next = mirrored ? graph->duals[graph->edges[e].target] : graph->edges[e].target;
                if (!usable[e] || next == NO_LAW || lawset_has(&seen, next) ||
                    !lawset_has(&graph->found.stronger[to], next))
                    continue;
                lawset_add(&seen, next);
                steps[next] = (struct chain_step){queue[i], e, mirrored};
                queue[length++] = next;
            }
        }
    }
    return lawset_has(&seen, to);
}

// A refutation, as it bears on the pair: by a result's own certificate, or by its magma alone.
struct chain_refutation {
    int source, target;
    int64_t position;
    enum status status;
    bool mirrored, evaluated;
};

static json_t *new_pair(const struct lawgraph *graph, int source, int target, enum verdict verdict,
                        const char *status) {
    const json_t *a = json_array_get(graph->rows, (size_t)source);
    const json_t *b = json_array_get(graph->rows, (size_t)target);
    return json_pack("{sO sO sO? sO? ss? ss}", "law", json_object_get(a, "law"), "target",
                     json_object_get(b, "law"), "law_name", json_object_get(a, "name"),
                     "target_name", json_object_get(b, "name"), "verdict", verdict_name(verdict),
                     "status", status);
}

static json_t *with_origin(json_t *link, int64_t position, bool mirrored, bool evaluated) {
    json_object_update_new(link, json_pack("{sI sb sb}", "position", (json_int_t)position, "dual",
                                           mirrored, "evaluated", evaluated));
    return link;
}

static void add_proofs(json_t *chain, const struct lawgraph *graph, bool accepted, int from,
                       int to) {
    bool *usable = memory_zeroed(graph->edge_count + 1, sizeof *usable);
    for (uint32_t e = 0; e < graph->edge_count; e++)
        usable[e] = graph->edges[e].verdict == VERDICT_TRUE &&
                    (!accepted || graph->edges[e].status == STATUS_ACCEPTED);
    struct chain_step *steps = memory_zeroed((size_t)graph->count, sizeof *steps);
    bool reached = chain_search(graph, usable, from, to, steps);
    assert(reached);
    size_t start = json_array_size(chain);
    for (int law = to; reached && law != from; law = steps[law].previous) {
        const struct edge *edge = &graph->edges[steps[law].edge];
        json_t *link =
            new_pair(graph, steps[law].previous, law, VERDICT_TRUE, status_name(edge->status));
        json_array_insert_new(chain, start,
                              with_origin(link, edge->position, steps[law].mirrored, false));
    }
    free(steps);
    free(usable);
}

// The refutation that is nearest to the pair, going by how many laws lie between.
static bool find_refutation(const struct lawgraph *graph, const struct closure *closure, int source,
                            int target, struct chain_refutation *best) {
    int least = INT32_MAX;
    for (uint32_t i = 0; i < 2 * graph->edge_count; i++) {
        const struct edge *edge = &graph->edges[i / 2];
        int a = edge->source, b = edge->target;
        if (edge->verdict != VERDICT_FALSE || (i % 2 && !lawgraph_mirror(graph, &a, &b)) ||
            (closure == &graph->accepted && edge->status != STATUS_ACCEPTED) ||
            !lawset_has(&closure->stronger[source], a) || !lawset_has(&closure->weaker[target], b))
            continue;
        int distance = lawset_count_common(&closure->weaker[a], &closure->stronger[source]) +
                       lawset_count_common(&closure->weaker[target], &closure->stronger[b]) +
                       (a != source) + (b != target);
        if (distance < least) {
            least = distance;
            *best =
                (struct chain_refutation){a, b, edge->position, edge->status, .mirrored = i % 2};
        }
    }
    return least < INT32_MAX;
}

// Trying the specimens on the pair's own laws is quick, and nearly always enough.
static bool find_specimen(struct lawgraph *graph, int source, int target,
                          struct chain_refutation *found) {
    for (int on_all = 0; on_all < 2; on_all++) {
        if (on_all)
            lawgraph_try_specimens(graph);
        for (uint32_t i = 0; i < graph->specimen_count; i++) {
            struct specimen *specimen = &graph->specimens[i];
            specimen_try(specimen, &graph->laws[source], source);
            specimen_try(specimen, &graph->laws[target], target);
            int a = lawset_next_common(&specimen->holds, &graph->found.stronger[source], 0);
            int b = lawset_next_common(&specimen->fails, &graph->found.weaker[target], 0);
            *found = (struct chain_refutation){
                a, b, specimen->position, STATUS_FOUND, specimen->mirrored, true};
            if (a != NO_LAW && b != NO_LAW)
                return true;
        }
    }
    return false;
}

json_t *chain_of_pair(struct lawgraph *graph, int source, int target) {
    bool accepted = closure_verdict(&graph->accepted, source, target) != VERDICT_NONE;
    const struct closure *closure = accepted ? &graph->accepted : &graph->found;
    enum verdict verdict = closure_verdict(closure, source, target);
    json_t *chain = json_array();
    struct chain_refutation by;
    if (verdict == VERDICT_TRUE) {
        add_proofs(chain, graph, accepted, source, target);
    } else if (!lawset_has(&closure->weaker[source], target) &&
               (find_refutation(graph, closure, source, target, &by) ||
                find_specimen(graph, source, target, &by))) {
        verdict = VERDICT_FALSE;
        json_t *link = new_pair(graph, by.source, by.target, verdict, status_name(by.status));
        json_array_append_new(chain, with_origin(link, by.position, by.mirrored, by.evaluated));
        add_proofs(chain, graph, accepted, by.source, source);
        add_proofs(chain, graph, accepted, target, by.target);
    }
    const char *status = verdict ? status_name(accepted ? STATUS_ACCEPTED : STATUS_FOUND) : "open";
    json_t *pair = new_pair(graph, source, target, verdict, status);
    json_object_set_new(pair, "chain", chain);
    return pair;
}
