// What the tableau keeps from one proof for the next.
#include "tests/solver/attempt.h"

#include "common/memory.h"
#include "solver/trees/model/obligation.h"

#include <stdlib.h>

static const struct effort effort = {.generations = 4, .allowance = 100000};

// A model of several rules, whose proof needs lemmas.
static struct search *finished_search(void) {
    struct search *search = attempt_finished("E39163", CARRIER_NORMAL_TREES, PREMISES_HITS);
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

// That the atom is impossible.
static struct lemma about_one_atom(enum atom_kind kind) {
    struct lemma lemma = {
        {.premise_count = 1, .premises = {{0, 1, 2, kind}}, .conclusion = CONCLUDE_FALSE},
        {.strategy.generations = 4}};
    for (int i = 0; i < 3; i++)
        graph_new_variable(&lemma.clause.graph);
    return lemma;
}

static void a_former_lemma_comes_back_only_if_it_still_holds(void **state) {
    (void)state;
    struct search *search = finished_search();
    struct candidate *candidate = &search->candidate;
    candidate_reset(candidate);
    int true_ones = candidate->lemma_search.former.count;
    struct lemma nothing_hits = about_one_atom(ATOM_HIT);
    candidate->lemma_search.former.list[candidate->lemma_search.former.count++] = nothing_hits;
    prove_anew(candidate);
    assert_int_equal(candidate->lemmas.count, candidate->lemmas.invariant_count + true_ones);
    for (int i = 0; i < candidate->lemmas.count; i++)
        assert_false(clause_equal(&candidate->lemmas.list[i].clause, &nothing_hits.clause));
    assert_int_equal(search_conclude(search), FAILURE_NONE);
    attempt_free(search);
}

static void what_closed_by_a_withdrawn_lemma_is_open_again(void **state) {
    (void)state;
    struct search *search = finished_search();
    struct candidate *candidate = &search->candidate;
    struct former_lemmas *former = &candidate->lemma_search.former;
    candidate_reset(candidate);
    struct lemma steps_grow = about_one_atom(ATOM_STEP);
    steps_grow.clause.conclusion = CONCLUDE_BOUND;
    steps_grow.clause.bound = bound_between(0, 2, true);
    former->list[0] = about_one_atom(ATOM_HIT);
    former->list[1] = steps_grow;
    former->count = 2;
    struct tableau tableau = candidate_tableau(candidate);
    tableau.epoch = candidate->lemma_search.epoch;
    prove_again(&tableau, &candidate->lemmas, former, effort.allowance);
    assert_int_equal(candidate->lemmas.count, 0);
    attempt_free(search);
}

static void a_state_is_closed_only_once_in_an_epoch(void **state) {
    (void)state;
    struct search *search = finished_search();
    struct task law = obligation_task(&search->candidate, (struct obligation){OBLIGATION_LAW, 0});
    int64_t work[3];
    for (int i = 0; i < 3; i++) {
        struct state start;
        if (i != 1)
            law.tableau.epoch = habits_new_epoch(&search->habits);
        assert_int_equal(task_start(&law, &start), STATE_OPEN);
        int64_t before = search->budget->work;
        assert_int_equal(tableau_refute(&law.tableau, &start, law.recipe.strategy, NULL),
                         OUTCOME_REFUTED);
        work[i] = search->budget->work - before;
    }
    assert_true(work[0] > 0 && work[1] == 0 && work[2] > 0);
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

// Two hits on one input, which any solution has merged into one.
static struct pattern twin_hits(void) {
    struct pattern pattern = {.clause = clause_of_agreement()};
    pattern.clause.conclusion = CONCLUDE_FALSE;
    pattern.hash = clause_hash(&pattern.clause);
    return pattern;
}

static void a_counterexample_strikes_for_good_and_only_what_it_contradicts(void **state) {
    (void)state;
    struct search *search = finished_search();
    struct guesses *guesses = &search->candidate.lemma_search.guesses;
    struct tableau tableau = candidate_tableau(&search->candidate);
    struct pattern pattern = twin_hits();
    struct pattern_record *record = guesses_record_of(guesses, &pattern);
    assert_true(pattern_refute(&search->candidate.lemma_search.examples, &tableau, &pattern.clause,
                               effort.allowance, &record->plausible));
    record->untried = (struct conclusions){0};

    guesses_begin_pass(guesses);
    const struct conclusions *untried = &guesses_record_of(guesses, &pattern)->untried;
    assert_false(untried->falsity);
    assert_false(untried->equal[0] >> 1 & 1); // the inputs
    assert_true(untried->equal[2] >> 3 & 1);  // the outputs

    candidate_forget(&search->candidate);
    assert_true(guesses_record_of(guesses, &pattern)->untried.falsity);
    attempt_free(search);
}

static void a_failed_conjecture_waits_for_a_deeper_tableau_or_a_new_start(void **state) {
    (void)state;
    struct guesses *guesses = memory_zeroed(1, sizeof *guesses);
    struct clause failed = twin_hits().clause, other = clause_of_agreement();
    guesses_note_failure(guesses, &failed, 3);
    guesses_begin_pass(guesses);
    assert_true(guesses_has_failed(guesses, &failed, 3));
    assert_false(guesses_has_failed(guesses, &failed, 4));
    assert_false(guesses_has_failed(guesses, &other, 3));
    guesses_forget(guesses);
    assert_false(guesses_has_failed(guesses, &failed, 3));
    free(guesses);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_proof_is_quicker_the_second_time),
        cmocka_unit_test(a_former_lemma_comes_back_only_if_it_still_holds),
        cmocka_unit_test(what_closed_by_a_withdrawn_lemma_is_open_again),
        cmocka_unit_test(a_state_is_closed_only_once_in_an_epoch),
        cmocka_unit_test(a_proof_is_written_whatever_the_habits_have_become),
        cmocka_unit_test(a_counterexample_strikes_for_good_and_only_what_it_contradicts),
        cmocka_unit_test(a_failed_conjecture_waits_for_a_deeper_tableau_or_a_new_start),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
