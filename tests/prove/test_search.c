// The whole search, under allowances of work and never of time.
#include "solver/prove/consequences.h"
#include "solver/prove/portfolio.h"
#include "solver/solver.h"
#include "tests/prove/common.h"
#include "tests/prove/small_magmas.h"

#include <stdlib.h>
#include <string.h>

// Its proof passes through large terms, and is found after every strategy has had turns.
#define HARD_LAW "x = ((((y * w) * (y * z)) * x) * (x * y)) * y"

struct result {
    enum proving progress;
    int64_t work;
    char *certificate;
};

static struct result run(const struct law *source, const struct law *target, int64_t work,
                         int64_t slice) {
    struct view views[2];
    views_build(views, source, target);
    struct portfolio *portfolio = portfolio_new(views);
    struct budget budget = budget_start(1000);
    struct result result = {PROVING_OPEN, .certificate = NULL};
    while (result.progress == PROVING_OPEN && budget.work < work) {
        budget.limit = budget.work + slice;
        result.progress = portfolio_run(portfolio, &budget);
    }
    result.work = budget.work;
    char *proof = NULL;
    if (result.progress == PROVING_PROVED)
        assert_true(portfolio_write(portfolio, &result.certificate, &proof));
    free(proof);
    portfolio_free(portfolio);
    return result;
}

static enum proving progress_of(const char *source, const char *target, int64_t work) {
    struct law laws[] = {parsed(source), parsed(target)};
    struct result result = run(&laws[0], &laws[1], work, work);
    free(result.certificate);
    return result.progress;
}

static void random_implications_are_proved_or_have_a_countermodel_but_never_both(void **state) {
    (void)state;
    uint64_t seed = 3;
    int proved = 0, refuted = 0;
    for (int trial = 0; trial < 200; trial++) {
        struct law source = random_law(&seed), target = random_law(&seed);
        struct result result = run(&source, &target, 2000, 2000);
        bool is_false = has_countermodel(&source, 1, &target);
        assert_false(is_false && result.certificate);
        proved += result.certificate != NULL;
        refuted += is_false;
        free(result.certificate);
    }
    assert_true(proved >= 30 && refuted >= 30 && proved + refuted >= 190);
}

static void every_random_law_implies_itself(void **state) {
    (void)state;
    uint64_t seed = 4;
    for (int trial = 0; trial < 500; trial++) {
        struct law source = random_law(&seed), target = law_exchange_sides(&source);
        struct result result = run(&source, &target, 100000, 100000);
        if (!result.certificate)
            fail_msg("%s", law_string(&source));
        free(result.certificate);
    }
}

static void a_law_its_dual_and_its_converse_take_the_same_work(void **state) {
    (void)state;
    struct law law = parsed(HARD_LAW), target = law_trivial();
    struct law forms[] = {law, law_dual(&law), law_exchange_sides(&law)};
    int64_t work = 0;
    for (int i = 0; i < 3; i++) {
        struct result result = run(&forms[i], &target, 1000000, 1000000);
        assert_int_equal(result.progress, PROVING_PROVED);
        assert_true(!i || result.work == work);
        work = result.work;
        free(result.certificate);
    }
}

static void tiny_allowances_add_up_to_the_same_proof(void **state) {
    (void)state;
    struct law source = parsed(HARD_LAW), target = law_trivial();
    struct result whole = run(&source, &target, 1000000, 1000000);
    struct result sliced = run(&source, &target, 1000000, 37);
    assert_int_equal(sliced.progress, PROVING_PROVED);
    assert_int_equal(whole.work, sliced.work);
    assert_string_equal(whole.certificate, sliced.certificate);
    free(whole.certificate);
    free(sliced.certificate);
}

static void a_diverging_completion_stops_with_its_allowance(void **state) {
    (void)state;
    struct law source = parsed("E7755"), target = law_trivial();
    struct result result = run(&source, &target, 1000, 1000);
    assert_int_equal(result.progress, PROVING_OPEN);
    assert_in_range(result.work, 1000, 1200);
}

static void equations_without_an_orientation_are_used_both_ways(void **state) {
    (void)state;
    assert_int_equal(progress_of("x * y = y * x", "(x * y) * z = z * (y * x)", 1000),
                     PROVING_PROVED);
    assert_int_equal(progress_of("x * x = y * y", "(x * x) * y = (z * z) * y", 1000),
                     PROVING_PROVED);
}

static void splitting_an_equation_does_not_lead_back_to_it(void **state) {
    (void)state;
    assert_int_equal(
        progress_of("x = (y * (x * y)) * (z * x)", "x = (y * (z * x)) * (z * x)", 20000),
        PROVING_PROVED);
}

static void unorientable_and_one_sided_equations_lose_no_consequence(void **state) {
    (void)state;
    static const char *const pairs[][2] = {
        {"E3364", "E43"}, {"E313", "E3472"}, {"E4309", "E4274"}, {"E4216", "E3364"}};
    for (size_t i = 0; i < sizeof pairs / sizeof *pairs; i++)
        assert_int_equal(progress_of(pairs[i][0], pairs[i][1], 100000), PROVING_PROVED);
}

static void add_instance(struct text *out, const struct law *law, int node,
                         const struct text *values) {
    struct law_node n = law->nodes[node];
    if (n.left == LAW_VARIABLE) {
        text_add(out, values[n.right].bytes);
        return;
    }
    text_add(out, "(");
    add_instance(out, law, n.left, values);
    text_add(out, " * ");
    add_instance(out, law, n.right, values);
    text_add(out, ")");
}

static struct law random_instance(const struct law *law, uint64_t *seed) {
    struct text values[LAW_MAX_NODES] = {0}, out = {0};
    for (int v = 0; v < law->variable_count; v++)
        add_random_term(&values[v], seed, random_below(seed, 3), 3);
    add_instance(&out, law, law->lhs, values);
    text_add(&out, " = ");
    add_instance(&out, law, law->rhs, values);
    struct law instance = parsed(out.bytes);
    for (int v = 0; v < law->variable_count; v++)
        text_free(&values[v]);
    text_free(&out);
    return instance;
}

// A complete system gives one normal form to the sides of any instance of its law.
static void saturated_rules_join_every_instance_of_the_law(void **state) {
    (void)state;
    uint64_t seed = 5;
    int saturated = 0;
    for (int trial = 0; trial < 400; trial++) {
        struct text text = {0};
        add_random_term(&text, &seed, 1 + random_below(&seed, 2), 3);
        text_add(&text, " = ");
        add_random_term(&text, &seed, 1 + random_below(&seed, 3), 3);
        struct law law = parsed(text.bytes);
        text_free(&text);
        struct consequences *consequences = consequences_new(&law, 1, NULL);
        struct budget budget = budget_start(1000);
        if (consequences_run(consequences, &budget, 1500) == PROVING_SATURATED) {
            saturated++;
            for (int i = 0; i < 20; i++) {
                struct law instance = random_instance(&law, &seed);
                if (!consequences_include(consequences, &instance))
                    fail_msg("%s misses %s", law_string(&law), law_string(&instance));
            }
        }
        consequences_free(consequences);
    }
    assert_true(saturated >= 100);
}

static void commutative_semigroups_saturate_and_decide_their_laws(void **state) {
    (void)state;
    struct law laws[] = {parsed("x * y = y * x"), parsed("x * (y * z) = (x * y) * z")};
    struct law shuffle = parsed("((x * y) * (z * w)) * (u * x) = (u * (z * x)) * ((w * x) * y)");
    struct law idempotence = parsed("x * x = x");
    struct consequences *consequences = consequences_new(laws, 2, NULL);
    struct budget budget = budget_start(1000);
    assert_int_equal(consequences_run(consequences, &budget, 1000000), PROVING_SATURATED);
    assert_true(consequences_include(consequences, &shuffle));
    assert_false(consequences_include(consequences, &idempotence));
    consequences_free(consequences);
}

static void listed_lemmas_are_distinct_consequences_shortest_first(void **state) {
    (void)state;
    struct law law = parsed("x = y * (x * (y * x))"), lemmas[12];
    struct consequences *consequences = consequences_new(&law, 1, NULL);
    struct budget budget = budget_start(1000);
    assert_int_equal(consequences_run(consequences, &budget, 50000), PROVING_OPEN);
    int count = consequences_list(consequences, lemmas, 12);
    assert_in_range(count, 3, 12);
    for (int i = 0; i < count; i++) {
        assert_true(consequences_include(consequences, &lemmas[i]));
        assert_true(lemmas[i].variable_count > 3 || !has_countermodel(&law, 1, &lemmas[i]));
        for (int j = 0; j < i; j++)
            assert_true(lemmas[j].node_count <= lemmas[i].node_count &&
                        law_compare(&lemmas[j], &lemmas[i]));
    }
    consequences_free(consequences);
}

static void divisions_prove_in_little_work_what_products_alone_do_not(void **state) {
    (void)state;
    struct law source = parsed(DIVIDING_LAW), target = law_trivial();
    struct result result = run(&source, &target, 100000, 100000);
    assert_int_equal(result.progress, PROVING_PROVED);
    assert_true(result.certificate && strstr(result.certificate, "def D"));
    free(result.certificate);
}

static void the_late_strategies_prove_what_the_first_take_seconds_for(void **state) {
    (void)state;
    struct law source = parsed("x = y * ((((y * x) * x) * (((w * x) * z) * z)) * z)");
    struct law target = law_trivial();
    struct result result = run(&source, &target, 500000, 500000);
    assert_int_equal(result.progress, PROVING_PROVED);
    free(result.certificate);
}

static void saturation_is_no_verdict_and_no_time_out(void **state) {
    (void)state;
    struct law source = parsed("x = x * y"), target = law_trivial();
    struct solver_answer answer =
        solver_solve(&(struct solver_request){&source, &target, METHOD_PROVE, .seconds = 1000});
    assert_int_equal(answer.verdict, VERDICT_NONE);
    assert_false(answer.timed_out);
    assert_null(answer.certificate);
    assert_string_equal(answer.cause, "the equations saturate without the target");
    assert_string_equal(answer.stages[0].rules[0], "x * y = x");
    assert_non_null(strstr(answer.stages[0].obstacle, "the implication is false"));
    solver_answer_free(&answer);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_implications_are_proved_or_have_a_countermodel_but_never_both),
        cmocka_unit_test(every_random_law_implies_itself),
        cmocka_unit_test(a_law_its_dual_and_its_converse_take_the_same_work),
        cmocka_unit_test(tiny_allowances_add_up_to_the_same_proof),
        cmocka_unit_test(a_diverging_completion_stops_with_its_allowance),
        cmocka_unit_test(equations_without_an_orientation_are_used_both_ways),
        cmocka_unit_test(splitting_an_equation_does_not_lead_back_to_it),
        cmocka_unit_test(unorientable_and_one_sided_equations_lose_no_consequence),
        cmocka_unit_test(saturated_rules_join_every_instance_of_the_law),
        cmocka_unit_test(commutative_semigroups_saturate_and_decide_their_laws),
        cmocka_unit_test(listed_lemmas_are_distinct_consequences_shortest_first),
        cmocka_unit_test(divisions_prove_in_little_work_what_products_alone_do_not),
        cmocka_unit_test(the_late_strategies_prove_what_the_first_take_seconds_for),
        cmocka_unit_test(saturation_is_no_verdict_and_no_time_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
