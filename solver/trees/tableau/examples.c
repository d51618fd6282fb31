#include "solver/trees/tableau/examples.h"

#include "common/memory.h"
#include "solver/trees/model/heap.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

enum {
    MISS = -1,
    MAX_EXAMPLES = 512,
    ROOM_PER_WANTED = 4,
    MAX_WEIGHT = 8,
    DERIVING_MEETINGS = 200, // for each rule and weight, and each example that is wanted
    // Work is counted in meetings of an atom with an example.
    MEETINGS_PER_WORK = 6,
    MEETINGS_PER_SHARING = 3
};

struct example {
    struct sample sample;
    int heights[2]; // of the inputs
};

// The *weight* of an example is the number of hits in its derivation, and that of a miss is 0.
struct example_store {
    const struct presentation *presentation;
    int count, room, max_weight;
    int first[MAX_WEIGHT + 2]; // by weight
    struct example list[MAX_EXAMPLES];
    struct heap heap;
    struct example_value values[HEAP_CELLS]; // of the heap's sharing
};

// A search for the solutions of a clause's premises.
struct example_walk {
    struct example_store *store;
    const struct clause *clause;
    int64_t most_meetings;
    bool (*arrive)(struct example_walk *walk); // at a solution; returns whether to stop
    struct example_value *values;              // of a counterexample
    int64_t meetings;
    struct atom atoms[CLAUSE_MAX_PREMISES];    // the premises, in the order of the search
    int least_weight[CLAUSE_MAX_PREMISES + 1]; // of those from that place on
};

void examples_forget(struct examples *examples) {
    examples->derived_for = 0;
}

void examples_free(struct examples *examples) {
    free(examples->store);
    *examples = (struct examples){0};
}

bool example_is_below(const struct example_value *small, const struct example_value *large) {
    return !(small->variables & ~large->variables) && small->measures[0] < large->measures[0] &&
           small->measures[1] < large->measures[1];
}

static struct example_value pair_value(const struct example_value *left,
                                       const struct example_value *right, enum measure measure) {
    struct example_value pair = {
        .height = 1 + (left->height > right->height ? left->height : right->height),
        .variables = left->variables | right->variables};
    for (int i = 0; i < 2; i++) {
        double a = left->measures[i], b = right->measures[i];
        pair.measures[i] = measure == MEASURE_SIZE ? a + b : 1 + (a > b ? a : b);
    }
    return pair;
}

static void measure_sharing(struct example_walk *w) {
    struct example_store *store = w->store;
    const struct heap *heap = &store->heap;
    w->meetings += MEETINGS_PER_SHARING;
    for (int t = 0, variables = 0; t < heap->shared_count; t++) {
        struct example_value *value = &store->values[t];
        if (heap->shared_left[t] != NO_CELL)
            *value =
                pair_value(&store->values[heap->shared_left[t]],
                           &store->values[heap->shared_right[t]], store->presentation->measure);
        else if (heap->shared_symbol[t] == TAG_VARIABLE)
            *value = (struct example_value){.variables = 1ULL << variables++ % 64,
                                            .measures = {1, 1 + 3 * (t * 5 % 8)}};
        else
            *value = (struct example_value){.measures = {1, 1}};
        value->tree = t;
    }
}

// Whether shared trees are the inputs of an example, and its output unless that is NO_CELL.
static bool is_instance(struct example_walk *w, int left, int right, int output) {
    const struct example_store *store = w->store;
    int tried = 0;
    bool found = false;
    for (int i = 0; i < store->count && !found; i++) {
        const struct example *example = &store->list[i];
        if (example->heights[0] <= store->values[left].height &&
            example->heights[1] <= store->values[right].height) {
            found = heap_matches(&store->heap, &example->sample, left, right, output);
            tried++;
        }
    }
    w->meetings += tried / 4 + store->count / 64;
    return found;
}

static bool sharing_is_in_carrier(struct example_walk *w) {
    const struct heap *heap = &w->store->heap;
    bool normal = w->store->presentation->carrier == CARRIER_NORMAL_TREES;
    for (int t = 0; normal && t < heap->shared_count; t++)
        if (heap->shared_symbol[t] == TAG_PAIR &&
            is_instance(w, heap->shared_left[t], heap->shared_right[t], NO_CELL))
            return false;
    return true;
}

// What holds of a partial solution holds of all that extend it.
static bool conclusion_holds(struct example_walk *w) {
    const struct clause *clause = w->clause;
    struct heap *heap = &w->store->heap;
    bool equal = clause->conclusion == CONCLUDE_EQUAL;
    if (!equal && clause->conclusion != CONCLUDE_BOUND)
        return false;
    heap_begin_sharing(heap);
    int small = heap_share(heap, equal ? clause->sides[0] : clause->bound.small.first);
    int large = heap_share(heap, equal ? clause->sides[1] : clause->bound.large.first);
    measure_sharing(w);
    return equal ? small == large
                 : example_is_below(&w->store->values[small], &w->store->values[large]);
}

// Solves the premises from that place on with exactly that weight. Returns whether to stop.
static bool solve(struct example_walk *w, int place, int weight) {
    struct example_store *store = w->store;
    if (place == w->clause->premise_count)
        return weight == 0 && w->arrive(w);
    if (place > 0 && weight > 1 && conclusion_holds(w))
        return false;
    struct atom atom = w->atoms[place];
    struct heap_mark mark = store->heap.top;
    int most = weight - w->least_weight[place + 1];
    int own = place + 1 == w->clause->premise_count ? weight : 0;
    for (own += own == 0 && atom.kind == ATOM_HIT; own <= most && own <= store->max_weight; own++) {
        for (int i = own ? store->first[own] : MISS;
             i < store->first[own + 1] && w->meetings++ < w->most_meetings; i++) {
            if (heap_meet(&store->heap, atom, own ? &store->list[i].sample : NULL) &&
                solve(w, place + 1, weight - own))
                return true;
            heap_undo(&store->heap, mark);
        }
    }
    return false;
}

// Tries the weights in turn, and returns whether it was stopped.
static bool walk(struct example_walk *w, int least, int most, struct budget *budget) {
    const struct clause *clause = w->clause;
    memcpy(w->atoms, clause->premises, sizeof w->atoms);
    atoms_order(clause->graph.nodes, clause->graph.count, w->atoms, clause->premise_count);
    for (int i = clause->premise_count - 1; i >= 0; i--)
        w->least_weight[i] = w->least_weight[i + 1] + (w->atoms[i].kind == ATOM_HIT);
    heap_load(&w->store->heap, clause->graph.nodes, clause->graph.count);
    bool stopped = false;
    for (int weight = least; weight <= most && !stopped && w->meetings < w->most_meetings; weight++)
        stopped = solve(w, 0, weight);
    budget->work += 1 + w->meetings / MEETINGS_PER_WORK;
    return stopped;
}

static bool keep_hit(struct example_walk *w) {
    struct example_store *store = w->store;
    struct example *example = &store->list[store->count];
    if (!heap_extract(&store->heap, w->clause->head, &example->sample))
        return false;
    struct atom hit = example->sample.hit;
    measure_sharing(w);
    if (is_instance(w, hit.left, hit.right, hit.output) || !sharing_is_in_carrier(w))
        return false;
    example->heights[0] = store->values[hit.left].height;
    example->heights[1] = store->values[hit.right].height;
    return ++store->count == store->room;
}

// A weight is begun while there are too few, and finished if there is room.
static void derive(struct examples *examples, const struct tableau *tableau) {
    if (!examples->store)
        examples->store = memory_zeroed(1, sizeof *examples->store);
    struct example_store *store = examples->store;
    int wanted = examples->derived_for = examples->wanted, room = ROOM_PER_WANTED * wanted;
    store->presentation = tableau->presentation;
    store->room = room < MAX_EXAMPLES ? room : MAX_EXAMPLES;
    store->count = store->max_weight = 0;
    while (store->max_weight < MAX_WEIGHT && store->count < wanted) {
        for (int r = 0; r < store->presentation->rule_count && store->count < store->room; r++)
            walk(&(struct example_walk){store, &store->presentation->rules[r],
                                        (int64_t)DERIVING_MEETINGS * wanted, .arrive = keep_hit},
                 store->max_weight, store->max_weight, tableau->budget);
        store->first[++store->max_weight + 1] = store->count;
    }
}

static bool is_counterexample(struct example_walk *w) {
    const struct graph *graph = &w->clause->graph;
    struct heap *heap = &w->store->heap;
    if (conclusion_holds(w))
        return false;
    int trees[GRAPH_MAX_NODES];
    heap_begin_sharing(heap);
    for (int t = 0; t < graph->count; t++)
        trees[t] = heap_share(heap, t);
    measure_sharing(w);
    for (int t = 0; t < graph->count; t++)
        if (graph->nodes[t].tag == TAG_VARIABLE)
            w->values[graph->nodes[t].left] = w->store->values[trees[t]];
    return sharing_is_in_carrier(w);
}

bool examples_refute(struct examples *examples, const struct tableau *tableau,
                     const struct clause *clause, int64_t allowance,
                     struct example_value values[]) {
    assert(examples->wanted > 0);
    if (examples->derived_for != examples->wanted)
        derive(examples, tableau);
    struct example_walk w = {examples->store, clause, allowance * MEETINGS_PER_WORK,
                             is_counterexample, .values = values};
    return walk(&w, 0, examples->store->max_weight * clause->premise_count, tableau->budget);
}
