#include "solver/trees/search/seeds.h"

#include <string.h>

enum {
    MAX_SUBTERM_LEAVES = 6
};

term copy_as_pairs(struct graph *graph, const struct clause *law, term t, term image[]) {
    for (int i = 0; i < law->premise_count && image[t] == NO_TERM; i++) {
        if (law->premises[i].output == t) {
            term left = copy_as_pairs(graph, law, law->premises[i].left, image);
            term right = copy_as_pairs(graph, law, law->premises[i].right, image);
            image[t] = graph_node(graph, TAG_PAIR, left, right);
        }
    }
    return graph_copy(graph, &law->graph, t, image);
}

term name_by_new_symbol(struct graph *graph, term first, term second) {
    if (first == NO_TERM)
        return graph_constant(graph, 0);
    return graph_node(graph, 1, first, second == NO_TERM ? graph_constant(graph, 0) : second);
}

static void add(struct seeds *result, const struct clause *rule) {
    for (int i = 0; i < result->count; i++)
        if (clause_equal(&result->list[i], rule))
            return;
    if (result->count < MAX_SEEDS)
        result->list[result->count++] = *rule;
}

static void add_diagonal(struct seeds *result, bool constant) {
    struct clause rule = {.conclusion = CONCLUDE_HIT};
    term x = graph_new_variable(&rule.graph);
    rule.head = (struct atom){x, x, constant ? graph_constant(&rule.graph, 0) : x, ATOM_HIT};
    add(result, &rule);
}

// The product's value is named after the variables in `kept`, at most two.
static void add_named(struct seeds *result, struct clause rule, uint64_t kept) {
    term arguments[2] = {NO_TERM, NO_TERM};
    for (int t = 0; t < rule.graph.count; t++)
        if (rule.graph.nodes[t].tag == TAG_VARIABLE && kept >> rule.graph.nodes[t].left & 1)
            arguments[arguments[0] != NO_TERM] = (term)t;
    rule.head.output = name_by_new_symbol(&rule.graph, arguments[0], arguments[1]);
    add(result, &rule);
}

static void add_subterm(struct seeds *result, const struct clause *law, struct atom product) {
    struct clause rule = {.conclusion = CONCLUDE_HIT, .head.kind = ATOM_HIT};
    term image[GRAPH_MAX_NODES];
    memset(image, NO_TERM, sizeof image);
    rule.head.left = copy_as_pairs(&rule.graph, law, product.left, image);
    rule.head.right = copy_as_pairs(&rule.graph, law, product.right, image);
    int leaves =
        graph_leaves(&rule.graph, rule.head.left) + graph_leaves(&rule.graph, rule.head.right);
    if (leaves > MAX_SUBTERM_LEAVES || leaves == rule.graph.variable_count)
        return;
    // The variable that the law recovers cannot be forgotten.
    term recovered = image[law->sides[0]];
    uint64_t needed = recovered == NO_TERM ? 0 : graph_variables(&rule.graph, recovered);
    for (uint64_t kept = 0; kept < 1ULL << rule.graph.variable_count; kept++)
        if (!(needed & ~kept) && __builtin_popcountll(kept) <= 2)
            add_named(result, rule, kept);
}

void seeds_list(struct seeds *result, const struct clause *law) {
    result->count = 0;
    add_diagonal(result, true);
    add_diagonal(result, false);
    for (int i = 0; i < law->premise_count; i++)
        if (law->premises[i].kind != ATOM_ROOT)
            add_subterm(result, law, law->premises[i]);
}
