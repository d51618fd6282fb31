#include "coordinator/graph/agenda.h"

#include "solver/frame/array.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_SURPRISES = 3, // after which a source's implications are no longer guessed
    // A round of guesses is stale once the specimens have grown by a share and some.
    STALE_SHARE = 8,
    STALE_SPECIMENS = 4,
    MAX_WEIGHED_PAIRS = 1 << 20 // in planning one round
};

// How often a source may fail in the passes of one rung. The last pass also asks pairs that are not
// extreme, and is made only on rungs where it costs a source no more than one full search.
static const int patiences[] = {2, 8, 32};

enum {
    PASSES_PER_RUNG = sizeof patiences / sizeof *patiences
};

struct agenda_pass {
    double seconds;
    int patience;
    bool thorough;
};

struct agenda_item {
    int source, target;
    int64_t worth;
    double tried_seconds;
    bool extreme;
};

struct agenda {
    const struct lawgraph *graph;
    struct agenda_pass passes[MAX_RUNGS * PASSES_PER_RUNG], guessing, pass;
    int pass_count, dearest_pass;

    struct agenda_item *items;
    uint32_t count, capacity, next, stale_at;
    // As the round began: the classes, and for each law the one that keeps its account. A class
    // shares that with its dual.
    struct lawset classes;
    int accounts[GRAPH_MAX_LAWS], failures[GRAPH_MAX_LAWS];
};

static int compare_passes(const void *first, const void *second) {
    const struct agenda_pass *a = first, *b = second;
    double difference = a->seconds * a->patience - b->seconds * b->patience;
    return difference != 0 ? (difference > 0) - (difference < 0) : b->patience - a->patience;
}

static int compare_items(const void *first, const void *second) {
    const struct agenda_item *a = first, *b = second;
    if (a->extreme != b->extreme)
        return b->extreme - a->extreme;
    if (a->worth != b->worth)
        return a->worth < b->worth ? 1 : -1;
    return a->source != b->source ? a->source - b->source : a->target - b->target;
}

static void add_item(struct agenda *agenda, struct agenda_item item) {
    agenda->items = array_extend(agenda->items, agenda->count, &agenda->capacity, sizeof item);
    agenda->items[agenda->count++] = item;
}

struct agenda *agenda_new(const struct lawgraph *graph, const struct rungs *rungs) {
    struct agenda *agenda = memory_zeroed(1, sizeof *agenda);
    agenda->graph = graph;
    for (int rung = 0; rung < rungs->count; rung++) {
        for (int i = 0; i < PASSES_PER_RUNG; i++) {
            struct agenda_pass pass = {rungs->seconds[rung], patiences[i],
                                       i == PASSES_PER_RUNG - 1};
            if (!pass.thorough || !rung ||
                pass.seconds * pass.patience <= rungs->seconds[rungs->count - 1])
                agenda->passes[agenda->pass_count++] = pass;
        }
    }
    qsort(agenda->passes, (size_t)agenda->pass_count, sizeof *agenda->passes, compare_passes);
    agenda->pass = agenda->guessing = (struct agenda_pass){rungs->seconds[0], .patience = INT_MAX};
    agenda->dearest_pass = -1;
    agenda->stale_at = UINT32_MAX;
    for (const struct edge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++)
        if (edge->status == STATUS_PENDING)
            add_item(agenda, (struct agenda_item){edge->source, .target = edge->target});
    return agenda;
}

void agenda_free(struct agenda *agenda) {
    if (agenda)
        free(agenda->items);
    free(agenda);
}

static double tried_seconds(const struct lawgraph *graph, int source, int target) {
    const struct edge *edge = lawgraph_edge(graph, source, target);
    const struct edge *image =
        lawgraph_mirror(graph, &source, &target) ? lawgraph_edge(graph, source, target) : NULL;
    return fmax(edge ? edge->tried_seconds : 0, image ? image->tried_seconds : 0);
}

// Whether the pair of the dual classes is asked in this one's place.
static bool yields_to_dual(const struct lawgraph *graph, int source, int target) {
    int a = source, b = target;
    if (!lawgraph_mirror(graph, &a, &b) || !closure_is_open(&graph->found, a, b))
        return false;
    a = closure_representative(&graph->found, a);
    b = closure_representative(&graph->found, b);
    return a < source || (a == source && b < target);
}

// Searches on this rung or above whose pairs are still open; running ones too. A surprise is also a
// countermodel that cannot be tried on other laws.
static void count_failures(struct agenda *agenda, double seconds, bool surprises) {
    const struct lawgraph *graph = agenda->graph;
    memset(agenda->failures, 0, sizeof agenda->failures);
    for (const struct edge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++)
        agenda->failures[agenda->accounts[edge->source]] +=
            (edge->tried_seconds >= seconds &&
             closure_is_open(&graph->found, edge->source, edge->target)) ||
            (surprises && edge->verdict == VERDICT_FALSE && !edge->finite);
}

// Guesses come in a scattered order, so that each new model is unlike the last.
static void add_guess(struct agenda *agenda, int source, int target) {
    const struct lawgraph *graph = agenda->graph;
    if (!closure_is_open(&graph->found, source, target) ||
        tried_seconds(graph, source, target) >= agenda->guessing.seconds)
        return;
    uint64_t bits = ((uint64_t)source * GRAPH_MAX_LAWS + target) * UINT64_C(0x9e3779b97f4a7c15);
    bits = (bits ^ bits >> 29) * UINT64_C(0xbf58476d1ce4e5b9);
    add_item(agenda, (struct agenda_item){source, target, .worth = (int64_t)(bits >> 1)});
}

// Laws that no model tells apart are joined to the first of them, which alone asks for the covers.
static void guess_from(struct agenda *agenda, int source, const struct agenda_item *strongest,
                       int class_count) {
    const struct closure *found = &agenda->graph->found;
    struct lawset left = lawset_without(&agenda->classes, &found->missed[source]);
    struct lawset alike = lawset_without(&left, &found->missing[source]);
    int first = lawset_next_common(&alike, &alike, 0);
    if (first != source) {
        if (first != NO_LAW) // else the results contradict each other
            add_guess(agenda, source, first);
        return;
    }
    for (int target = -1; lawset_step(&alike, &target);)
        add_guess(agenda, source, target);
    left = lawset_without(&left, &alike);
    for (int i = 0; i < class_count; i++) {
        int target = strongest[i].source;
        if (lawset_has(&left, target)) {
            add_guess(agenda, source, target);
            left = lawset_common(&left, &found->missed[target]);
        }
    }
}

static void list_guesses(struct agenda *agenda) {
    const struct lawgraph *graph = agenda->graph;
    struct agenda_item *strongest = memory_zeroed((size_t)graph->count, sizeof *strongest);
    int count = 0;
    for (int law = -1; lawset_step(&agenda->classes, &law);)
        strongest[count++] =
            (struct agenda_item){law, .worth = -lawset_count(&graph->found.missed[law])};
    qsort(strongest, (size_t)count, sizeof *strongest, compare_items);
    count_failures(agenda, agenda->guessing.seconds, true);
    for (int law = -1; lawset_step(&agenda->classes, &law);)
        if (agenda->failures[agenda->accounts[law]] < MAX_SURPRISES)
            guess_from(agenda, law, strongest, count);
    free(strongest);
}

// The pairs that an answer would settle are estimated from those in the pair's row and column.
static void add_open_pair(struct agenda *agenda, int source, int target,
                          const struct lawset *targets) {
    const struct closure *found = &agenda->graph->found;
    struct lawset sources = closure_open_sources(found, target, &agenda->classes);
    int64_t if_true = (int64_t)lawset_count_common(&sources, &found->stronger[source]) *
                      lawset_count_common(targets, &found->weaker[target]);
    int64_t if_false = (int64_t)lawset_count_common(&sources, &found->weaker[source]) *
                       lawset_count_common(targets, &found->stronger[target]);
    add_item(agenda, (struct agenda_item){source, target, if_true + if_false,
                                          tried_seconds(agenda->graph, source, target),
                                          if_true == 1 || if_false == 1});
}

// Where too many are open, each source offers only its smallest targets.
static void list_open_pairs(struct agenda *agenda) {
    const struct lawgraph *graph = agenda->graph;
    int source_count = 1;
    for (int source = -1; lawset_step(&agenda->classes, &source);) {
        struct lawset targets = closure_open_targets(&graph->found, source, &agenda->classes);
        source_count += lawset_count(&targets) > 0;
    }
    for (int source = -1; lawset_step(&agenda->classes, &source);) {
        struct lawset targets = closure_open_targets(&graph->found, source, &agenda->classes);
        uint32_t end = agenda->count + MAX_WEIGHED_PAIRS / source_count;
        for (int target = -1; agenda->count < end && lawset_step(&targets, &target);)
            if (!yields_to_dual(graph, source, target))
                add_open_pair(agenda, source, target, &targets);
    }
}

static bool is_patient_with(const struct agenda *agenda, int source) {
    return agenda->failures[agenda->accounts[source]] < agenda->pass.patience;
}

// Keeps the items that the pass may ask, unless there is none.
static bool choose_pass(struct agenda *agenda, struct agenda_pass pass) {
    agenda->pass = pass;
    count_failures(agenda, pass.seconds, false);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < agenda->count; i++) {
        struct agenda_item item = agenda->items[i];
        if ((item.extreme || pass.thorough) && item.tried_seconds < pass.seconds &&
            is_patient_with(agenda, item.source))
            agenda->items[kept++] = item;
    }
    if (kept)
        agenda->count = kept;
    return kept > 0;
}

static void choose_open_pairs(struct agenda *agenda, bool idle) {
    int last = idle ? agenda->pass_count - 1 : agenda->dearest_pass, pass = 0;
    if (last >= 0)
        list_open_pairs(agenda);
    while (pass <= last && !choose_pass(agenda, agenda->passes[pass]))
        pass++;
    if (pass > last)
        agenda->count = 0;
    else if (pass > agenda->dearest_pass)
        agenda->dearest_pass = pass;
}

void agenda_plan(struct agenda *agenda, bool idle) {
    const struct lawgraph *graph = agenda->graph;
    agenda->classes = closure_representatives(&graph->found);
    for (int law = 0; law < graph->count; law++) {
        int dual = graph->duals[law] == NO_LAW ? law : graph->duals[law];
        int own = closure_representative(&graph->found, law);
        int other = closure_representative(&graph->found, dual);
        agenda->accounts[law] = own < other ? own : other;
    }
    agenda->count = agenda->next = 0;
    agenda->pass = agenda->guessing;
    agenda->stale_at =
        graph->specimen_count + graph->specimen_count / STALE_SHARE + STALE_SPECIMENS;
    list_guesses(agenda);
    if (!agenda->count) {
        agenda->stale_at = UINT32_MAX;
        choose_open_pairs(agenda, idle);
    }
    if (agenda->count)
        qsort(agenda->items, agenda->count, sizeof *agenda->items, compare_items);
}

bool agenda_next(struct agenda *agenda, int *source, int *target) {
    const struct lawgraph *graph = agenda->graph;
    while (agenda->next < agenda->count && graph->specimen_count < agenda->stale_at) {
        struct agenda_item item = agenda->items[agenda->next++];
        if (!closure_is_open(&graph->found, item.source, item.target) ||
            !is_patient_with(agenda, item.source) ||
            tried_seconds(graph, item.source, item.target) >= agenda->pass.seconds)
            continue;
        agenda->failures[agenda->accounts[item.source]]++; // until it is answered
        *source = item.source;
        *target = item.target;
        return true;
    }
    return false;
}

void agenda_reward(struct agenda *agenda, int source) {
    agenda->failures[agenda->accounts[source]] -= 2;
}

struct schedule_stage agenda_stage(const struct agenda *agenda) {
    return (struct schedule_stage){agenda->pass.seconds, agenda->count - agenda->next};
}
