#include "tests/solver/attempt.h"

#include "common/memory.h"
#include "solver/trees/descent/law_plan.h"
#include "solver/trees/descent/lemmas.h"
#include "solver/trees/descent/order.h"
#include "solver/trees/inference/assemble.h"
#include "solver/trees/inference/checker.h"
#include "solver/trees/search/trace.h"

#include <stdlib.h>

enum {
    RANDOM_ORDERS = 300,
    ORDER_NODES = 12
};

// The rule of E17286 with its two innermost products for premises.
struct fixture {
    struct search *search;
    struct workshop workshop;
    struct descent descent;
    struct law_clause target;
    struct proof proof;
};

static int start(struct fixture *f, unsigned mask) {
    struct clause rule;
    assert_true(trace_rule(&rule, &f->search->laws->clause, mask));
    assert_true(descent_start(&f->descent, &f->search->laws->clause, &rule));
    return law_plan_make(&f->descent, mask, false);
}

static int set_up(void **state) {
    struct fixture *f = *state = memory_zeroed(1, sizeof *f);
    f->search = attempt_new("E17286", CARRIER_ALL_TREES, MEASURE_SIZE);
    f->workshop.budget = &f->search->question->budget;
    f->descent.workshop = &f->workshop;
    assert_int_equal(start(f, 0), 0);
    assert_int_equal(start(f, 1), 1);
    assert_int_equal(start(f, 3), NONE);
    enum descent_status status = DESCENT_GOES_ON;
    while (status == DESCENT_GOES_ON)
        status = descent_advance(&f->descent);
    assert_int_equal(status, DESCENT_PROVED);

    struct candidate *candidate = &f->search->candidate;
    candidate->presentation = f->descent.presentation;
    assert_true(law_clause_build_failure(&f->target, &f->search->view->target, 0));
    assert_true(
        proof_assemble(&f->proof, candidate,
                       &(struct conclusion_plan){&proof_by_descent, &f->descent, &f->target.clause,
                                                 .target_recipe.strategy.generations = 1}));
    assert_null(proof_check(&f->proof));
    return 0;
}

static int tear_down(void **state) {
    struct fixture *f = *state;
    proof_free(&f->proof);
    network_free(&f->descent.network);
    attempt_free(f->search);
    free(f);
    return 0;
}

static void no_lemma_may_be_missing_or_come_after_its_use(void **state) {
    struct proof *proof = &((struct fixture *)*state)->proof;
    int inductive = 0;
    for (int i = CONJECTURE_LAW; i < descent_lemmas_of(proof)->count; i++) {
        struct descent_lemma *lemma = &descent_lemmas_of(proof)->list[i];
        if (!lemma->part)
            continue;
        assert_refused_with(proof, &lemma->part, 0);
        if (i > CONJECTURE_AGREEMENT)
            assert_refused_with(proof, &lemma->group, descent_lemmas_of(proof)->count);
        inductive += lemma->inductive;
    }
    assert_true(inductive > 0);
}

static void a_lemma_does_not_prove_itself(void **state) {
    struct proof *proof = &((struct fixture *)*state)->proof;
    for (int i = CONJECTURE_LAW; i < descent_lemmas_of(proof)->count; i++) {
        struct descent_lemma *lemma = &descent_lemmas_of(proof)->list[i];
        if (!lemma->part)
            continue;
        step_id premises[CLAUSE_MAX_PREMISES + 1];
        int count = lemma->clause->premise_count;
        for (int p = 0; p < count; p++)
            premises[p] = premise_of(proof, lemma->part, p);
        expression claim = claim_of(proof, lemma->part);
        premises[count] = proof_step(proof, BY_OWN_LEMMA, i, claim, premises, count);
        assert_int_equal(descent_compare(proof, premises[count], lemma->clause), LEVELS_EQUAL);
        assert_refused_with(proof, &lemma->part,
                            proof_step(proof, CASE, 0, claim, premises, count + 1));
    }
}

static void the_lemmas_must_state_the_obligations(void **state) {
    struct proof *proof = &((struct fixture *)*state)->proof;
    struct descent_lemma *list = descent_lemmas_of(proof)->list, law = list[CONJECTURE_LAW];
    list[CONJECTURE_LAW] = list[CONJECTURE_AGREEMENT];
    assert_string_equal(proof_check(proof), "the lemmas do not state the obligations");
    list[CONJECTURE_LAW] = law;
}

// Agreement applied to two atoms, at the levels of these premises or under them.
static enum comparison compare_levels(struct proof *proof, const int premises[2],
                                      const bool under[2]) {
    struct expressions *store = &proof->store;
    expression x = MAKE(store, HEAD_VARIABLE, 0), hit = MAKE(store, HEAD_HIT, 0);
    step_id atoms[2];
    for (int i = 0; i < 2; i++) {
        expression level = MAKE(store, HEAD_OWN, premises[i]);
        level = under[i] ? MAKE(store, HEAD_UNDER, level) : level;
        atoms[i] = proof_assume(proof, MAKE(store, HEAD_ATOM, x, x, x, level, hit), 0);
    }
    step_id step = proof_step(proof, BY_OWN_LEMMA, CONJECTURE_AGREEMENT,
                              MAKE(store, HEAD_EQUAL, x, x), atoms, 2);
    return descent_compare(proof, step,
                           descent_lemmas_of(proof)->list[CONJECTURE_AGREEMENT].clause);
}

static void a_premise_is_used_once_or_else_replaced_by_lower_atoms(void **state) {
    struct proof *proof = &((struct fixture *)*state)->proof;
    assert_int_equal(compare_levels(proof, (int[]){1, 0}, (bool[]){false, false}), LEVELS_EQUAL);
    assert_int_equal(compare_levels(proof, (int[]){0, 1}, (bool[]){true, false}), LEVELS_BELOW);
    assert_int_equal(compare_levels(proof, (int[]){0, 0}, (bool[]){true, true}), LEVELS_BELOW);
    assert_int_equal(compare_levels(proof, (int[]){0, 0}, (bool[]){false, false}), LEVELS_ABOVE);
    assert_int_equal(compare_levels(proof, (int[]){0, 0}, (bool[]){true, false}), LEVELS_ABOVE);
}

static void samples_support_what_is_proved_and_refute_what_is_false(void **state) {
    struct descent *descent = &((struct fixture *)*state)->descent;
    for (uint32_t i = CONJECTURE_AGREEMENT; i < descent->network.count; i++)
        if (descent->network.conjectures[i].proved_at)
            assert_true(samples_support(&descent->samples, &descent->network.conjectures[i].clause,
                                        THOROUGH_REACH));
    // In the first hit the output is inside the right input, but not in all.
    struct clause clause = clause_of_agreement();
    clause.premise_count = 1;
    clause.conclusion = CONCLUDE_BOUND;
    clause.bound = bound_between(clause.premises[0].output, clause.premises[0].right, true);
    assert_false(samples_support(&descent->samples, &clause, THOROUGH_REACH));
}

// Each proved lemma, alone, refutes its own negation after one of its steps has missed.
static void a_lemma_applies_to_a_step_that_is_known_to_miss(void **state) {
    struct descent *descent = &((struct fixture *)*state)->descent;
    int tried = 0;
    for (uint32_t i = CONJECTURE_AGREEMENT; i < descent->network.count; i++) {
        struct conjecture pair[] = {descent->network.conjectures[i],
                                    descent->network.conjectures[i]};
        pair[1].proved_at = 0;
        for (int p = 0; pair[0].proved_at && p < pair[0].clause.premise_count; p++) {
            struct reasoner *reasoner = descent_reason_about(descent, 1);
            struct state missed, settled;
            reasoner->conjectures = pair;
            reasoner->active[0] = reasoner->active_count = 0;
            if (pair[0].clause.premises[p].kind != ATOM_STEP ||
                reasoner_follow(reasoner, &(struct route){1, {{(uint8_t)p, DECIDE_MISS}}},
                                &missed) != STATE_OPEN)
                continue;
            for (int f = 0; f < missed.fact_count; f++)
                missed.facts[f].changed = true;
            reasoner->active_count = 1;
            assert_int_equal(tableau_settle(&reasoner->tableau, &settled, &missed), STATE_CLOSED);
            tried++;
        }
    }
    assert_true(tried > 0);
}

// 0 for no chain, 1 for a weak one and 2 for a strict one.
static void close_chains(int chains[ORDER_NODES][ORDER_NODES]) {
    for (int round = 0; round < 2; round++)
        for (int k = 0; k < ORDER_NODES; k++)
            for (int i = 0; i < ORDER_NODES; i++)
                for (int j = 0; j < ORDER_NODES; j++)
                    if (chains[i][k] && chains[k][j] && chains[i][j] < 2)
                        chains[i][j] = chains[i][k] == 2 || chains[k][j] == 2 ? 2 : 1;
}

static void random_order(uint64_t *seed, struct state *state,
                         int chains[ORDER_NODES][ORDER_NODES]) {
    state_clear(state);
    for (int t = 0; t < ORDER_NODES; t++) {
        chains[t][t] = 1;
        if (t < ORDER_NODES / 2) {
            graph_new_variable(&state->graph);
            continue;
        }
        term left = (term)random_below(seed, t), right = (term)random_below(seed, t);
        state_append_pair(state, left, right);
        chains[left][t] = chains[right][t] = 2;
    }
    for (int i = 0; i < 4; i++) {
        term small = (term)random_below(seed, ORDER_NODES);
        term large = (term)random_below(seed, ORDER_NODES);
        bool strict = random_below(seed, 2);
        state_add_bound(state, bound_between(small, large, strict));
        if (chains[small][large] < 2)
            chains[small][large] = 1 + strict;
    }
}

static void the_order_knows_exactly_the_chains(void **unused) {
    (void)unused;
    uint64_t seed = 5;
    int consistent = 0;
    for (int round = 0; round < RANDOM_ORDERS; round++) {
        struct state state;
        struct order order;
        int chains[ORDER_NODES][ORDER_NODES] = {0};
        random_order(&seed, &state, chains);
        close_chains(chains);
        bool cycle = false;
        for (int t = 0; t < ORDER_NODES; t++)
            cycle |= chains[t][t] == 2;
        assert_int_equal(order_build(&order, &state), !cycle);
        consistent += !cycle;
        for (int i = 0; i < ORDER_NODES && !cycle; i++)
            for (int j = 0; j < ORDER_NODES; j++)
                assert_int_equal(order_knows(&order, (term)i, (term)j, false) +
                                     order_knows(&order, (term)i, (term)j, true),
                                 chains[i][j]);
    }
    assert_in_range(consistent, RANDOM_ORDERS / 10, RANDOM_ORDERS * 9 / 10);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_lemma_may_be_missing_or_come_after_its_use),
        cmocka_unit_test(a_lemma_does_not_prove_itself),
        cmocka_unit_test(the_lemmas_must_state_the_obligations),
        cmocka_unit_test(a_premise_is_used_once_or_else_replaced_by_lower_atoms),
        cmocka_unit_test(samples_support_what_is_proved_and_refute_what_is_false),
        cmocka_unit_test(a_lemma_applies_to_a_step_that_is_known_to_miss),
        cmocka_unit_test(the_order_knows_exactly_the_chains),
    };
    return cmocka_run_group_tests(tests, set_up, tear_down);
}
