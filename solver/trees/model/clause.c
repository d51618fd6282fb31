#include "solver/trees/model/clause.h"

#include <string.h>

struct atom atom_copy(struct graph *graph, const struct graph *from, struct atom atom,
                      term image[]) {
    atom.left = graph_copy(graph, from, atom.left, image);
    atom.right = graph_copy(graph, from, atom.right, image);
    atom.output = graph_copy(graph, from, atom.output, image);
    return atom;
}

struct bound bound_copy(struct graph *graph, const struct graph *from, struct bound bound,
                        term image[]) {
    bound.small.first = graph_copy(graph, from, bound.small.first, image);
    bound.small.second = graph_copy(graph, from, bound.small.second, image);
    bound.large.first = graph_copy(graph, from, bound.large.first, image);
    bound.large.second = graph_copy(graph, from, bound.large.second, image);
    return bound;
}

uint64_t atom_variables(const struct graph *graph, struct atom atom) {
    return graph_variables(graph, atom.left) | graph_variables(graph, atom.right) |
           graph_variables(graph, atom.output);
}

bool clause_equal(const struct clause *a, const struct clause *b) {
    if (a->graph.count != b->graph.count || a->premise_count != b->premise_count ||
        a->guard_count != b->guard_count || a->conclusion != b->conclusion)
        return false;
    for (int i = 0; i < a->graph.count; i++)
        if (!node_equal(a->graph.nodes[i], b->graph.nodes[i]))
            return false;
    return memcmp(a->premises, b->premises, a->premise_count * sizeof *a->premises) == 0 &&
           memcmp(a->guards, b->guards, a->guard_count * sizeof *a->guards) == 0 &&
           memcmp(&a->head, &b->head, sizeof a->head) == 0 &&
           memcmp(a->sides, b->sides, sizeof a->sides) == 0 &&
           memcmp(&a->bound, &b->bound, sizeof a->bound) == 0;
}

static uint64_t mix_bytes(uint64_t hash, uint64_t a, uint64_t b, uint64_t c, uint64_t d) {
    return hash_mix(hash, a | b << 8 | c << 16 | d << 24);
}

uint64_t bound_hash(uint64_t hash, struct bound b) {
    return mix_bytes(hash + b.strict, b.small.first, b.small.second, b.large.first, b.large.second);
}

uint64_t clause_hash(const struct clause *clause) {
    uint64_t hash = mix_bytes(1, clause->conclusion, clause->sides[0], clause->sides[1], 0);
    for (int i = 0; i < clause->premise_count; i++) {
        struct atom atom = clause->premises[i];
        hash = mix_bytes(hash, atom.left, atom.right, atom.output, atom.kind);
    }
    for (int i = 0; i < clause->graph.count; i++) {
        struct node node = clause->graph.nodes[i];
        hash = mix_bytes(hash, node.tag, node.left, node.right, 0);
    }
    return bound_hash(hash, clause->bound);
}

static int known_parts(const struct graph *graph, struct atom atom, uint64_t known) {
    return 2 * !(graph_variables(graph, atom.left) & ~known) +
           2 * !(graph_variables(graph, atom.right) & ~known) +
           3 * !(graph_variables(graph, atom.output) & ~known) + (atom.kind == ATOM_HIT);
}

void rule_order_premises(struct clause *rule) {
    const struct graph *graph = &rule->graph;
    uint64_t known =
        graph_variables(graph, rule->head.left) | graph_variables(graph, rule->head.right);
    for (int i = 0; i < rule->premise_count; i++) {
        int best = i;
        for (int j = i + 1; j < rule->premise_count; j++)
            if (known_parts(graph, rule->premises[j], known) >
                known_parts(graph, rule->premises[best], known))
                best = j;
        struct atom premise = rule->premises[best];
        rule->premises[best] = rule->premises[i];
        rule->premises[i] = premise;
        known |= atom_variables(graph, premise);
    }
}

void atoms_order(const struct node nodes[], int node_count, struct atom atoms[], int count) {
    uint64_t variables[GRAPH_MAX_NODES], known = 0;
    for (int t = 0, number = 0; t < node_count; t++)
        variables[t] = node_is_leaf(nodes[t])
                           ? 1ULL << number++ % 64
                           : variables[nodes[t].left] | variables[nodes[t].right];
    for (int i = 0; i < count; i++) {
        int best = i, most = -1;
        uint64_t best_variables = 0;
        for (int j = i; j < count; j++) {
            const term terms[] = {atoms[j].left, atoms[j].right, atoms[j].output};
            int score = atoms[j].kind == ATOM_HIT ? 5 : 0;
            for (int k = 0; k < 3; k++)
                score += !node_is_leaf(nodes[terms[k]]) + (variables[terms[k]] & known ? 2 : 0);
            if (score > most) {
                best = j;
                most = score;
                best_variables = variables[terms[0]] | variables[terms[1]] | variables[terms[2]];
            }
        }
        struct atom atom = atoms[best];
        memmove(&atoms[i + 1], &atoms[i], (best - i) * sizeof *atoms);
        atoms[i] = atom;
        known |= best_variables;
    }
}

struct law_builder {
    struct law_clause *result;
    const struct law *law;
    const uint8_t *abstracted;
    term variables[LAW_MAX_NODES], abstractions[256];
};

static term named_variable(struct graph *graph, term *slot) {
    if (*slot == NO_TERM)
        *slot = graph_new_variable(graph);
    return *slot;
}

static term evaluate(struct law_builder *builder, int index) {
    struct clause *clause = &builder->result->clause;
    struct law_node node = builder->law->nodes[index];
    if (builder->abstracted && builder->abstracted[index])
        return named_variable(&clause->graph, &builder->abstractions[builder->abstracted[index]]);
    if (node.left == LAW_VARIABLE)
        return named_variable(&clause->graph, &builder->variables[node.right]);
    term left = evaluate(builder, node.left);
    term right = evaluate(builder, node.right);
    for (int i = 0; i < clause->premise_count; i++)
        if (clause->premises[i].left == left && clause->premises[i].right == right)
            return clause->premises[i].output;
    if (left == NO_TERM || right == NO_TERM || clause->premise_count == CLAUSE_MAX_PREMISES)
        return NO_TERM;
    term output = graph_new_variable(&clause->graph);
    builder->result->origin[clause->premise_count] = (int16_t)index;
    clause->premises[clause->premise_count++] = (struct atom){left, right, output, ATOM_STEP};
    return output;
}

static void builder_start(struct law_builder *builder, struct law_clause *result,
                          const struct law *law, const uint8_t *abstracted) {
    *result = (struct law_clause){0};
    *builder = (struct law_builder){.result = result, .law = law, .abstracted = abstracted};
    memset(builder->variables, NO_TERM, sizeof builder->variables);
    memset(builder->abstractions, NO_TERM, sizeof builder->abstractions);
}

static bool evaluate_sides(struct law_builder *builder, enum conclusion conclusion) {
    const struct law *law = builder->law;
    struct clause *clause = &builder->result->clause;
    bool exchanged = law->lhs + 1 > law->rhs - law->lhs;
    builder->result->exchanged = exchanged;
    clause->conclusion = conclusion;
    clause->sides[0] = evaluate(builder, exchanged ? law->rhs : law->lhs);
    clause->sides[1] = evaluate(builder, exchanged ? law->lhs : law->rhs);
    return clause->sides[0] != NO_TERM && clause->sides[1] != NO_TERM;
}

bool law_clause_build(struct law_clause *result, const struct law *law, const uint8_t *abstracted) {
    struct law_builder builder;
    builder_start(&builder, result, law, abstracted);
    if (!evaluate_sides(&builder, CONCLUDE_EQUAL))
        return false;
    struct clause *clause = &result->clause;
    int last = clause->premise_count - 1;
    if (last >= 0 && clause->premises[last].output == clause->sides[1])
        clause->premises[last].kind = ATOM_ROOT;
    return true;
}

bool law_clause_build_failure(struct law_clause *result, const struct law *law,
                              int first_generator) {
    struct law_builder builder;
    builder_start(&builder, result, law, NULL);
    for (int v = 0; v < law->variable_count; v++)
        builder.variables[v] = graph_constant(&result->clause.graph, first_generator + v);
    return evaluate_sides(&builder, CONCLUDE_DISTINCT);
}
