// The examples that refute conjectures, and the index that applies lemmas.
#include "tests/solver/attempt.h"

#include <string.h>

enum {
    EXAMPLES = 40,
    ALLOWANCE = 5000,
    ROUNDS = 2000,
    VARIABLES = 5,
    MAX_PAIRS = 8
};

static bool is_refuted(struct search *search, const struct clause *clause) {
    struct tableau tableau = candidate_tableau(&search->candidate);
    struct example_value values[GRAPH_MAX_VARIABLES];
    search->candidate.lemma_search.examples.wanted = EXAMPLES;
    return examples_refute(&search->candidate.lemma_search.examples, &tableau, clause, ALLOWANCE,
                           values);
}

// Falsity, from two atoms about random trees.
static struct clause random_conjecture(uint64_t *seed) {
    struct clause clause = {.premise_count = 2, .conclusion = CONCLUDE_FALSE};
    struct graph all = {0};
    term image[GRAPH_MAX_NODES];
    memset(image, NO_TERM, sizeof image);
    for (int v = 0; v < VARIABLES; v++)
        graph_new_variable(&all);
    for (int pairs = random_below(seed, MAX_PAIRS); pairs > 0; pairs--) {
        term left = (term)random_below(seed, all.count);
        graph_node(&all, TAG_PAIR, left, (term)random_below(seed, all.count));
    }
    for (int i = 0; i < 2; i++) {
        struct atom atom = {.kind = random_below(seed, 2) ? ATOM_HIT : ATOM_STEP};
        atom.left = (term)random_below(seed, all.count);
        atom.right = (term)random_below(seed, all.count);
        atom.output = (term)random_below(seed, all.count);
        clause.premises[i] = atom_copy(&clause.graph, &all, atom, image);
    }
    return clause;
}

static void examples_and_the_tableau_agree_on_what_has_a_solution(void **state) {
    (void)state;
    struct search *search = attempt_finished("E7755", CARRIER_ALL_TREES, PREMISES_STEPS);
    struct tableau tableau = candidate_tableau(&search->candidate);
    uint64_t seed = 1;
    int seen[OUTCOME_SOLVED + 1] = {0};
    for (int round = 0; round < ROUNDS; round++) {
        struct clause clause = random_conjecture(&seed);
        struct state start;
        enum outcome outcome = tableau_negate(&tableau, &start, &clause, false) == STATE_CLOSED
                                   ? OUTCOME_REFUTED
                                   : tableau_solve(&tableau, &start, 4, NULL, NULL);
        seen[outcome]++;
        if (outcome != OUTCOME_UNKNOWN)
            assert_int_equal(is_refuted(search, &clause), outcome == OUTCOME_SOLVED);
    }
    assert_true(seen[OUTCOME_REFUTED] > ROUNDS / 100 && seen[OUTCOME_SOLVED] > ROUNDS / 100);
    attempt_free(search);
}

// A rule's inputs hit, so their pair is no normal tree, although it is a step on all trees.
static void examples_keep_to_the_carrier(void **state) {
    (void)state;
    for (int normal = 0; normal < 2; normal++) {
        struct search *search = attempt_finished(
            "E7755", normal ? CARRIER_NORMAL_TREES : CARRIER_ALL_TREES, PREMISES_STEPS);
        struct clause clause = {.premise_count = 2, .conclusion = CONCLUDE_FALSE};
        for (int v = 0; v < 3; v++)
            graph_new_variable(&clause.graph);
        clause.premises[0] = (struct atom){0, 1, 2, ATOM_HIT};
        clause.premises[1] =
            (struct atom){0, 1, graph_node(&clause.graph, TAG_PAIR, 0, 1), ATOM_STEP};
        assert_int_equal(is_refuted(search, &clause), !normal);
        attempt_free(search);
    }
}

static bool matches_two_facts(const struct clause *lemma, const struct state *state) {
    for (int i = 0; i < state->fact_count; i++) {
        term values[GRAPH_MAX_VARIABLES];
        memset(values, NO_TERM, sizeof values);
        if (atom_match(&lemma->graph, lemma->premises[0], &state->graph, state->facts[i].atom,
                       values) &&
            atom_match(&lemma->graph, lemma->premises[1], &state->graph, state->facts[!i].atom,
                       values))
            return true;
    }
    return false;
}

static void the_index_finds_a_lemma_just_where_it_matches(void **state) {
    (void)state;
    static struct lemmas lemmas;
    struct tableau tableau = {.lemmas = &lemmas, .lemmas_in_scope = 1};
    uint64_t seed = 2;
    for (int round = 0; round < 10 * ROUNDS; round++) {
        struct clause lemma = random_conjecture(&seed);
        struct clause facts = round % 4 ? random_conjecture(&seed) : lemma;
        struct state draft, rebuilt;
        lemmas.count = 0;
        lemmas_add(&lemmas, &lemma);
        state_clear(&draft);
        state_append(&draft, &facts.graph);
        for (int i = 0; i < 2; i++)
            state_add_fact(&draft, (struct fact){facts.premises[i], .open = true});
        assert_int_equal(state_rebuild(&rebuilt, &draft), STATE_OPEN);
        bool matches = matches_two_facts(&lemma, &rebuilt);
        assert_true(matches || round % 4);
        assert_int_equal(lemmas_apply(&tableau, &rebuilt), !matches);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(examples_and_the_tableau_agree_on_what_has_a_solution),
        cmocka_unit_test(examples_keep_to_the_carrier),
        cmocka_unit_test(the_index_finds_a_lemma_just_where_it_matches),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
