#include "coordinator/graph/basis.h"

#include "coordinator/graph/chain.h"
#include "solver/frame/array.h"

#include <stdlib.h>

static void add_to_basis(struct basis *basis, struct basis_item item) {
    basis->items = array_extend(basis->items, basis->count, &basis->capacity, sizeof item);
    basis->items[basis->count++] = item;
}

// Leaves out one proof after another, for as long as the others give it and its mirror image. The
// latest go first: they joined what was nearly joined, and took the most time.
static void reduce_proofs(struct basis *basis, const struct lawgraph *graph) {
    bool *kept = memory_zeroed(graph->edge_count + 1, sizeof *kept);
    struct chain_step *steps = memory_zeroed((size_t)graph->count, sizeof *steps);
    for (uint32_t e = 0; e < graph->edge_count; e++)
        kept[e] = graph->edges[e].verdict == VERDICT_TRUE;
    for (uint32_t e = graph->edge_count; e--;) {
        const struct edge *edge = &graph->edges[e];
        if (!kept[e] || edge->status == STATUS_ACCEPTED)
            continue;
        int a = edge->source, b = edge->target;
        kept[e] = false;
        kept[e] = !chain_search(graph, kept, a, b, steps) ||
                  (lawgraph_mirror(graph, &a, &b) && !chain_search(graph, kept, a, b, steps));
        if (kept[e])
            add_to_basis(basis, (struct basis_item){edge->source, edge->target, false});
    }
    free(steps);
    free(kept);
}

// No stronger source misses the target, and the source misses no weaker target.
static bool is_irreducible(const struct closure *found, int a, int b) {
    return lawset_meet_within(&found->stronger[a], &found->missing[b], &found->weaker[a]) &&
           lawset_meet_within(&found->weaker[b], &found->missed[a], &found->stronger[b]);
}

// `covered` has, by their representatives, the irreducible pairs that are seen to. True if this
// refutation or its mirror image adds one.
static bool cover(const struct lawgraph *graph, struct lawset *covered, int source, int target) {
    bool added = false;
    for (int side = 0; !side || (side == 1 && lawgraph_mirror(graph, &source, &target)); side++) {
        int a = closure_representative(&graph->found, source);
        int b = closure_representative(&graph->found, target);
        if (!lawset_has(&covered[a], b) && is_irreducible(&graph->found, a, b)) {
            lawset_add(&covered[a], b);
            added = true;
        }
    }
    return added;
}

const struct specimen *basis_choose_specimen(const struct lawgraph *graph,
                                             struct basis_item *item) {
    struct lawset sources = closure_class(&graph->found, item->source);
    struct lawset targets = closure_class(&graph->found, item->target);
    const struct specimen *best = NULL;
    for (uint32_t i = 0; i < graph->specimens_tried; i++) {
        const struct specimen *specimen = &graph->specimens[i];
        if ((best && best->magma.size <= specimen->magma.size) ||
            lawset_has(&specimen->fails, item->source) ||
            lawset_has(&specimen->holds, item->target))
            continue;
        int a = lawset_next_common(&specimen->holds, &sources, 0);
        int b = lawset_next_common(&specimen->fails, &targets, 0);
        if (a != NO_LAW && b != NO_LAW) {
            best = specimen;
            *item = (struct basis_item){a, b, true};
        }
    }
    const struct edge *edge = lawgraph_edge(graph, item->source, item->target);
    return edge && (edge->verdict || edge->status == STATUS_REJECTED) ? NULL : best;
}

static void reduce_refutations(struct basis *basis, const struct lawgraph *graph) {
    const struct closure *found = &graph->found;
    struct lawset *covered = memory_zeroed((size_t)graph->count, sizeof *covered);
    const struct edge *end = graph->edges + graph->edge_count;
    for (const struct edge *edge = graph->edges; edge < end; edge++)
        if (edge->verdict == VERDICT_FALSE && edge->status == STATUS_ACCEPTED)
            cover(graph, covered, edge->source, edge->target);
    for (const struct edge *edge = graph->edges; edge < end; edge++)
        if (edge->verdict == VERDICT_FALSE && cover(graph, covered, edge->source, edge->target))
            add_to_basis(basis, (struct basis_item){edge->source, edge->target, false});
    struct lawset classes = closure_representatives(found);
    for (int a = -1; lawset_step(&classes, &a);) {
        struct lawset missed = lawset_common(&found->missed[a], &classes);
        for (int b = -1; lawset_step(&missed, &b);) {
            if (lawset_has(&covered[a], b) || !is_irreducible(found, a, b))
                continue;
            struct basis_item item = {a, b, true};
            if (basis_choose_specimen(graph, &item) &&
                cover(graph, covered, item.source, item.target))
                add_to_basis(basis, item);
        }
    }
    free(covered);
}

struct basis basis_find(const struct lawgraph *graph) {
    struct basis basis = {0};
    reduce_proofs(&basis, graph);
    reduce_refutations(&basis, graph);
    return basis;
}
