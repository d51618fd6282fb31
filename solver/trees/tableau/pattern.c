#include "solver/trees/tableau/pattern.h"

#include <string.h>

struct abstraction {
    struct pattern *pattern;
    const struct state *state;
    uint8_t uses[GRAPH_MAX_NODES]; // in how many of the atoms' terms each node occurs
    bool leads_to_shared[GRAPH_MAX_NODES];
    term image[GRAPH_MAX_NODES];
};

static void find_shared(struct abstraction *a, const int facts[], int count) {
    const struct graph *graph = &a->state->graph;
    uint8_t within[GRAPH_MAX_NODES] = {0};
    for (int i = 0; i < count; i++) {
        struct atom atom = a->state->facts[facts[i]].atom;
        within[atom.left] |= 1 << 3 * i;
        within[atom.right] |= 2 << 3 * i;
        within[atom.output] |= 4 << 3 * i;
    }
    for (int t = graph->count - 1; t >= 0; t--) {
        if (!node_is_leaf(graph->nodes[t])) {
            within[graph->nodes[t].left] |= within[t];
            within[graph->nodes[t].right] |= within[t];
        }
    }
    for (int t = 0; t < graph->count; t++) {
        struct node node = graph->nodes[t];
        a->uses[t] = (uint8_t)__builtin_popcount(within[t]);
        a->leads_to_shared[t] = !node_is_leaf(node) &&
                                (a->leads_to_shared[node.left] || a->leads_to_shared[node.right] ||
                                 within[node.left] != within[t] || within[node.right] != within[t]);
    }
}

static term abstract(struct abstraction *a, term t, int depth) {
    struct graph *graph = &a->pattern->clause.graph;
    struct node node = a->state->graph.nodes[t];
    if (a->image[t] != NO_TERM)
        return a->image[t];
    if (node.tag == TAG_CONSTANT && depth > 0)
        return graph_constant(graph, node.left);
    if (depth > 0 && a->leads_to_shared[t] && (a->uses[t] == 1 || depth > WHOLE_PATTERN / 2)) {
        term left = abstract(a, node.left, depth - 1);
        return a->image[t] = graph_node(graph, node.tag, left, abstract(a, node.right, depth - 1));
    }
    int number = graph->variable_count;
    if (number > MAX_PATTERN_VARIABLES)
        return NO_TERM;
    a->pattern->origin[number] = t;
    return a->pattern->variable[number] = a->image[t] = graph_new_variable(graph);
}

static bool is_idle_beside(const struct graph *graph, struct atom atom, struct atom other) {
    uint64_t elsewhere = graph_variables(graph, atom.left) | graph_variables(graph, atom.right) |
                         atom_variables(graph, other);
    return atom_is_idle(graph, atom, elsewhere);
}

static bool belong_together(const struct graph *graph, struct atom a, struct atom b) {
    return atom_variables(graph, a) & atom_variables(graph, b) && !is_idle_beside(graph, a, b) &&
           !is_idle_beside(graph, b, a);
}

bool pattern_build(struct pattern *pattern, const struct state *state, const int facts[], int count,
                   int depth) {
    struct abstraction a = {.pattern = pattern, .state = state};
    struct clause *clause = &pattern->clause;
    *clause = (struct clause){.premise_count = count, .conclusion = CONCLUDE_FALSE};
    memset(a.image, NO_TERM, sizeof a.image);
    find_shared(&a, facts, count);
    for (int i = 0; i < count; i++) {
        struct atom atom = state->facts[facts[i]].atom;
        atom.left = abstract(&a, atom.left, depth);
        atom.right = abstract(&a, atom.right, depth);
        atom.output = abstract(&a, atom.output, depth);
        clause->premises[i] = atom;
    }
    pattern->hash = clause_hash(clause);
    return clause->graph.variable_count <= MAX_PATTERN_VARIABLES &&
           (count == 1 ||
            belong_together(&clause->graph, clause->premises[0], clause->premises[1]));
}

struct striking {
    const struct tableau *tableau;
    const struct clause *clause;
    struct conclusions *conclusions;
};

static void strike_by_values(const struct striking *s, const struct state *solution,
                             const term values[]) {
    enum measure measure = s->tableau->presentation->measure;
    for (int v = 0; v < s->clause->graph.variable_count; v++) {
        for (int w = 0; w < s->clause->graph.variable_count; w++) {
            if (values[v] != values[w])
                s->conclusions->equal[v] &= ~(1U << w);
            if (s->conclusions->below[v] >> w & 1 &&
                !bounds_entail(solution, measure, bound_between(values[v], values[w], true)))
                s->conclusions->below[v] &= ~(1U << w);
        }
    }
}

// Any facts that match will do. The premises themselves may have been merged with others.
static void strike_by_matches(const struct striking *s, const struct state *solution, int premise,
                              const term known[]) {
    if (premise == s->clause->premise_count) {
        strike_by_values(s, solution, known);
        return;
    }
    for (int i = 0; i < solution->fact_count; i++) {
        term values[MAX_PATTERN_VARIABLES];
        memcpy(values, known, sizeof values);
        if (atom_match(&s->clause->graph, s->clause->premises[premise], &solution->graph,
                       solution->facts[i].atom, values))
            strike_by_matches(s, solution, premise + 1, values);
    }
}

void pattern_strike(const struct tableau *tableau, const struct clause *conjecture,
                    const struct state *solution, struct conclusions *conclusions) {
    term values[MAX_PATTERN_VARIABLES];
    memset(values, NO_TERM, sizeof values);
    conclusions->falsity = false;
    strike_by_matches(&(struct striking){tableau, conjecture, conclusions}, solution, 0, values);
}

bool pattern_refute(struct examples *examples, const struct tableau *tableau,
                    const struct clause *conjecture, int64_t allowance,
                    struct conclusions *conclusions) {
    struct example_value values[GRAPH_MAX_VARIABLES];
    if (!examples_refute(examples, tableau, conjecture, allowance, values))
        return false;
    conclusions->falsity = false;
    for (int v = 0; v < conjecture->graph.variable_count; v++) {
        for (int w = 0; w < conjecture->graph.variable_count; w++) {
            if (values[v].tree != values[w].tree)
                conclusions->equal[v] &= ~(1U << w);
            if (!example_is_below(&values[v], &values[w]))
                conclusions->below[v] &= ~(1U << w);
        }
    }
    return true;
}
