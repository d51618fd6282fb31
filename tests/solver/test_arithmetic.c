// Random bounds: the deciders against brute force, and their contradictions against the proofs.
#include "tests/solver/attempt.h"

#include "common/memory.h"
#include "solver/trees/inference/bounds.h"

#include <stdlib.h>

enum {
    VARIABLES = 3,
    LARGEST_VALUE = 7,
    ROUNDS = 3000
};

static term random_term(uint64_t *seed, struct graph *graph, int depth) {
    if (depth == 0 || random_below(seed, 3) == 0)
        return random_below(seed, 8) ? (term)random_below(seed, VARIABLES)
                                     : graph_constant(graph, 0);
    term left = random_term(seed, graph, depth - 1);
    return graph_node(graph, TAG_PAIR, left, random_term(seed, graph, depth - 1));
}

static struct clause random_bounds(uint64_t *seed) {
    struct clause clause = {.conclusion = CONCLUDE_FALSE, .guard_count = 1 + random_below(seed, 4)};
    for (int v = 0; v < VARIABLES; v++)
        graph_new_variable(&clause.graph);
    for (int i = 0; i < clause.guard_count; i++) {
        term small = random_term(seed, &clause.graph, 2);
        term large = random_term(seed, &clause.graph, 3);
        clause.guards[i] = bound_between(small, large, random_below(seed, 2));
    }
    return clause;
}

static int measure_of(const struct graph *graph, term t, enum measure measure, const int values[]) {
    struct node node = graph->nodes[t];
    if (node_is_leaf(node))
        return node.tag == TAG_VARIABLE ? values[node.left] : 1;
    int left = measure_of(graph, node.left, measure, values);
    int right = measure_of(graph, node.right, measure, values);
    return measure == MEASURE_SIZE ? left + right : 1 + (left > right ? left : right);
}

static bool has_small_solution(const struct clause *clause, enum measure measure) {
    for (int n = 0; n < LARGEST_VALUE * LARGEST_VALUE * LARGEST_VALUE; n++) {
        const int values[] = {1 + n % LARGEST_VALUE, 1 + n / LARGEST_VALUE % LARGEST_VALUE,
                              1 + n / LARGEST_VALUE / LARGEST_VALUE};
        bool holds = true;
        for (int i = 0; i < clause->guard_count && holds; i++) {
            struct bound b = clause->guards[i];
            holds = measure_of(&clause->graph, b.small.first, measure, values) + b.strict <=
                    measure_of(&clause->graph, b.large.first, measure, values);
        }
        if (holds)
            return true;
    }
    return false;
}

static bool find_core(const struct clause *clause, enum measure measure,
                      struct contradiction *contradiction) {
    struct state draft, state;
    state_clear(&draft);
    state_append(&draft, &clause->graph);
    for (int i = 0; i < clause->guard_count; i++)
        state_add_bound(&draft, clause->guards[i]);
    assert_int_equal(state_rebuild(&state, &draft), STATE_OPEN);
    return bounds_contradict(&state, measure, NULL, contradiction);
}

// Each step is made by its inference's schema, or not at all.
static bool can_be_written(const struct clause *clause, const struct presentation *presentation,
                           const struct contradiction *contradiction) {
    struct proof proof;
    proof_start(&proof, presentation, NULL);
    struct branch *branch = memory_zeroed(1, sizeof *branch);
    branch->proof = &proof;
    struct statement statement = part_statement(&proof, clause, 0);
    struct open_case open;
    assert_true(branch_enter(branch, &open, &statement, 0, 0));
    step_id step = presentation->measure == MEASURE_SIZE ? refute_by_sizes(branch, contradiction)
                                                         : refute_by_heights(branch, contradiction);
    bool written = step && claim_of(&proof, step) == statement.conclusion;
    free(branch->resolved);
    free(branch);
    proof_free(&proof);
    return written;
}

static void compare_with_brute_force(enum measure measure) {
    struct presentation *presentation = memory_zeroed(1, sizeof *presentation);
    presentation->measure = measure;
    uint64_t seed = 1;
    int refuted = 0, without_small_solution = 0;
    for (int round = 0; round < ROUNDS; round++) {
        struct clause clause = random_bounds(&seed);
        struct contradiction contradiction;
        bool solved = has_small_solution(&clause, measure);
        without_small_solution += !solved;
        if (!find_core(&clause, measure, &contradiction))
            continue;
        refuted++;
        assert_false(solved);
        assert_true(can_be_written(&clause, presentation, &contradiction));
    }
    free(presentation);
    assert_true(refuted > ROUNDS / 10);
    // The others have only large solutions, or only fractional ones.
    assert_true(refuted > without_small_solution * 9 / 10);
}

static void sizes_contradict_only_without_a_solution_and_with_a_proof(void **state) {
    (void)state;
    compare_with_brute_force(MEASURE_SIZE);
}

static void heights_contradict_only_without_a_solution_and_with_a_proof(void **state) {
    (void)state;
    compare_with_brute_force(MEASURE_HEIGHT);
}

// Two new variables bound each other, so neither sinks, and one stands high above all the others.
static void add_outside_bounds(struct clause *clause) {
    term roof = graph_new_variable(&clause->graph), twin = graph_new_variable(&clause->graph);
    clause->guards[clause->guard_count++] = bound_between(roof, twin, false);
    clause->guards[clause->guard_count++] = bound_between(twin, roof, false);
    for (int v = 0; v < VARIABLES; v++)
        clause->guards[clause->guard_count++] =
            bound_between(graph_node(&clause->graph, TAG_PAIR, (term)v, (term)v), roof, true);
}

static void further_bounds_do_not_hide_a_contradiction_of_heights(void **state) {
    (void)state;
    struct presentation *presentation = memory_zeroed(1, sizeof *presentation);
    presentation->measure = MEASURE_HEIGHT;
    uint64_t seed = 2;
    int refuted = 0;
    for (int round = 0; round < ROUNDS; round++) {
        struct clause clause = random_bounds(&seed);
        struct contradiction contradiction;
        if (!find_core(&clause, MEASURE_HEIGHT, &contradiction))
            continue;
        refuted++;
        add_outside_bounds(&clause);
        assert_true(find_core(&clause, MEASURE_HEIGHT, &contradiction));
        assert_true(can_be_written(&clause, presentation, &contradiction));
    }
    free(presentation);
    assert_true(refuted > ROUNDS / 10);
}

// Each level doubles the tree, so a walk over it would never end.
static void a_subtree_is_sought_among_the_nodes_of_a_huge_tree(void **unused) {
    (void)unused;
    struct state draft, state;
    state_clear(&draft);
    term x = graph_new_variable(&draft.graph), y = graph_new_variable(&draft.graph);
    term other = state_append_pair(&draft, y, x), inner = state_append_pair(&draft, x, y);
    term huge = inner;
    for (int level = 0; level < 100; level++)
        huge = state_append_pair(&draft, huge, huge);
    state_add_fact(&draft, (struct fact){.atom = {other, inner, huge, ATOM_STEP}});
    assert_int_equal(state_rebuild(&state, &draft), STATE_OPEN);
    struct atom atom = state.facts[0].atom;
    assert_true(state_contains(&state, atom.output, atom.right));
    assert_false(state_contains(&state, atom.output, atom.left));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_subtree_is_sought_among_the_nodes_of_a_huge_tree),
        cmocka_unit_test(sizes_contradict_only_without_a_solution_and_with_a_proof),
        cmocka_unit_test(heights_contradict_only_without_a_solution_and_with_a_proof),
        cmocka_unit_test(further_bounds_do_not_hide_a_contradiction_of_heights),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
