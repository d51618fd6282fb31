// What the tableau keeps from one proof for the next.
#include "tests/solver/attempt.h"

#include "solver/trees/search/complete.h"

static const struct effort effort = {.generations = 4, .allowance = 100000};

// A model of several rules, whose proof needs lemmas.
static struct search *finished_search(void) {
    struct search *search = attempt_new("E39163", CARRIER_NORMAL_TREES, MEASURE_SIZE);
    search->question->tuning.lookahead = 0;
    const struct settings settings = {.depth = 8, .premises = PREMISES_HITS};
    assert_int_equal(complete(search, &settings), FAILURE_NONE);
    assert_true(search->candidate.lemmas.count > search->candidate.lemmas.invariant_count);
    return search;
}

// As after a new rule, but without looking for new lemmas. Returns the work.
static int64_t prove_anew(struct candidate *candidate) {
    find_invariants(&candidate->lemmas, &candidate->presentation, candidate->budget, effort, true);
    int64_t before = candidate->budget->work;
    assert_int_equal(candidate_prove(candidate, effort, NULL, NULL), OUTCOME_REFUTED);
    return candidate->budget->work - before;
}

static void a_proof_is_quicker_the_second_time(void **state) {
    (void)state;
    struct search *search = finished_search();
    habits_free(&search->habits);
    candidate_reset(&search->candidate);
    int64_t first = prove_anew(&search->candidate);
    candidate_reset(&search->candidate);
    assert_true(3 * prove_anew(&search->candidate) < 2 * first);
    attempt_free(search);
}

static void a_former_lemma_comes_back_only_if_it_still_holds(void **state) {
    (void)state;
    struct search *search = finished_search();
    struct candidate *candidate = &search->candidate;
    candidate_reset(candidate);
    int true_ones = candidate->lemma_search.former.count;
    struct lemma nothing_hits = {
        {.premise_count = 1, .premises = {{0, 1, 2, ATOM_HIT}}, .conclusion = CONCLUDE_FALSE},
        {.strategy.generations = 4}};
    for (int i = 0; i < 3; i++)
        graph_new_variable(&nothing_hits.clause.graph);
    candidate->lemma_search.former.list[candidate->lemma_search.former.count++] = nothing_hits;
    prove_anew(candidate);
    assert_int_equal(candidate->lemmas.count, candidate->lemmas.invariant_count + true_ones);
    for (int i = 0; i < candidate->lemmas.count; i++)
        assert_false(clause_equal(&candidate->lemmas.list[i].clause, &nothing_hits.clause));
    assert_int_equal(search_conclude(search), FAILURE_NONE);
    attempt_free(search);
}

static void a_proof_is_written_whatever_the_habits_have_become(void **state) {
    (void)state;
    struct search *search = finished_search();
    uint64_t seed = 1;
    assert_true(search->habits.count > 0);
    for (uint32_t i = 0; i < search->habits.capacity; i++)
        search->habits.slots[i].name = fact_name(0, 0, random_below(&seed, 6));
    assert_int_equal(search_conclude(search), FAILURE_NONE);
    assert_null(search->question->fault);
    attempt_free(search);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_proof_is_quicker_the_second_time),
        cmocka_unit_test(a_former_lemma_comes_back_only_if_it_still_holds),
        cmocka_unit_test(a_proof_is_written_whatever_the_habits_have_become),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
