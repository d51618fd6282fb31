// Assumed laws and finite magmas: the search against brute force, and the replay's side conditions.
#include "solver/prove/finiteness.h"
#include "solver/prove/portfolio.h"
#include "solver/prove/replay.h"
#include "tests/prove/common.h"
#include "tests/prove/small_magmas.h"

#include <stdlib.h>
#include <string.h>

enum outcome {
    UNPROVED,
    PROVED,
    PROVED_BY_FINITENESS
};

static enum outcome attempt(const struct law *laws, int count, struct law target, bool finite,
                            int64_t work) {
    struct view view = {laws[0], target, .conditions = {laws + 1, count - 1, finite}};
    struct portfolio *portfolio = portfolio_new(&view);
    struct budget budget = budget_start(1000);
    budget.limit = work;
    enum outcome outcome = UNPROVED;
    if (portfolio_run(portfolio, &budget) == PROVING_PROVED) {
        char *certificate, *proof;
        assert_true(portfolio_write(portfolio, &certificate, &proof));
        outcome = strstr(certificate, "Listed") ? PROVED_BY_FINITENESS : PROVED;
        free(certificate);
        free(proof);
    }
    portfolio_free(portfolio);
    return outcome;
}

static void no_proof_from_two_laws_contradicts_a_small_magma(void **state) {
    (void)state;
    uint64_t seed = 7;
    int proved = 0, refuted = 0, needing_both = 0;
    for (int trial = 0; trial < 300; trial++) {
        struct law laws[] = {random_law(&seed), random_law(&seed)}, target = random_law(&seed);
        bool is_true = attempt(laws, 2, target, trial % 2, 1000) != UNPROVED;
        bool is_false = has_countermodel(laws, 2, &target);
        assert_false(is_true && is_false);
        proved += is_true;
        refuted += is_false;
        needing_both +=
            is_true && has_countermodel(laws, 1, &target) && has_countermodel(laws + 1, 1, &target);
    }
    assert_true(needing_both >= 20 && refuted >= 50 && proved + refuted >= 290);
}

// Every lemma is put to the test, since a random target seldom needs finiteness.
static void no_lemma_about_finite_magmas_fails_in_a_small_one(void **state) {
    (void)state;
    uint64_t seed = 8;
    int checked = 0;
    for (int trial = 0; trial < 150; trial++) {
        struct view view = {random_law(&seed), law_trivial(), .conditions.finite = true};
        struct portfolio *portfolio = portfolio_new(&view);
        struct budget budget = budget_start(1000);
        budget.limit = 300;
        portfolio_run(portfolio, &budget);
        struct law lemmas[4];
        for (int i = portfolio_lemmas(portfolio, lemmas, 4); i--;) {
            if (lemmas[i].variable_count <= 3) {
                assert_false(has_countermodel(&view.source, 1, &lemmas[i]));
                checked++;
            }
        }
        portfolio_free(portfolio);
    }
    assert_true(checked >= 200);
}

static void austin_implications_are_proved_for_finite_magmas_only(void **state) {
    (void)state;
    static const char *const pairs[][2] = {
        {"E28770", "x = y"}, // a subterm holds every x
        {"E1443", "E3055"},  // it does after unification
        {"E1167", "E1096"},  // it does after another variable has been made x
        {"E1979", "E1167"},  // the lemma that shows the map is redundant
        {"E18137", "x = y"}, // the map is injective by a long argument
        {"E3994", "E3588"},  // injective on a range
        {"E3308", "E3511"},  // surjective on a range
    };
    for (size_t i = 0; i < sizeof pairs / sizeof *pairs; i++) {
        struct law source = parsed(pairs[i][0]), target = parsed(pairs[i][1]);
        assert_int_equal(attempt(&source, 1, target, true, 500000), PROVED_BY_FINITENESS);
        assert_int_equal(attempt(&source, 1, target, false, 20000), UNPROVED);
    }
}

// Whether the replay takes `C[F[t]] = t` to `F[C[t]] = t`. `part` writes F[t] beside the law's left
// side, so that the variables are the same.
static bool replays_inverse(const char *source, const char *part, const char *target, bool finite) {
    struct view view = {parsed(source), parsed(target), .conditions.finite = finite};
    struct law both = parsed(part);
    struct derivation d;
    derivation_start(&d);
    uint32_t law = derive_hypothesis(&d, &view, 0), to = d.steps[law].to;
    uint32_t inner = term_from_law(&d.bank, &both, both.rhs, FIRST_VARIABLE);
    uint32_t around = term_replace(&d.bank, d.steps[law].from, inner, TERM_HOLE);
    uint32_t forward = term_replace(&d.bank, inner, to, TERM_HOLE);
    uint32_t from = term_fill(&d.bank, forward, term_fill(&d.bank, around, to));
    uint32_t lemma = derive(&d, (struct deduction){REASON_INJECTIVE, law, 0, from, to, inner});
    uint32_t lhs = term_from_law(&d.bank, &view.target, view.target.lhs, LEAST_CONSTANT);
    uint32_t last = derive_instance(
        &d, lemma, lhs, term_from_law(&d.bank, &view.target, view.target.rhs, LEAST_CONSTANT));
    assert_true(derivation_match(&d, &d.steps[last]));
    bool sound = derivation_replay(&d, last, &view);
    derivation_free(&d);
    return sound;
}

static void the_replay_keeps_the_conditions_of_finiteness(void **state) {
    (void)state;
    const char *law = "x * (y * x) = y", *part = "x * (y * x) = y * x", *target = "(x * y) * x = y";
    assert_true(replays_inverse(law, part, target, true));
    assert_false(replays_inverse(law, part, target, false));
    // The outer map depends on the argument.
    assert_false(
        replays_inverse("y * (y * x) = y", "y * (y * x) = y * x", "(y * y) * x = y", true));
    // The inner map leaves the range.
    assert_false(replays_inverse("x * ((y * y) * x) = y * y", "x * y = (y * y) * x",
                                 "(x * (y * y)) * x = y * y", true));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_proof_from_two_laws_contradicts_a_small_magma),
        cmocka_unit_test(no_lemma_about_finite_magmas_fails_in_a_small_one),
        cmocka_unit_test(austin_implications_are_proved_for_finite_magmas_only),
        cmocka_unit_test(the_replay_keeps_the_conditions_of_finiteness),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
