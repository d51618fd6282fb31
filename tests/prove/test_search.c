// The whole search, under allowances of work and never of time.
#include "solver/prove/portfolio.h"
#include "solver/solver.h"
#include "tests/prove/common.h"

#include <stdlib.h>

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

// `table` and `values` are numbers in base `size`.
static uint32_t digit(uint32_t number, uint32_t size, uint32_t place) {
    while (place--)
        number /= size;
    return number % size;
}

static uint32_t evaluate(const struct law *law, int node, uint32_t size, uint32_t table,
                         uint32_t values) {
    struct law_node n = law->nodes[node];
    if (n.left == LAW_VARIABLE)
        return digit(values, size, (uint32_t)n.right);
    return digit(table, size,
                 size * evaluate(law, n.left, size, table, values) +
                     evaluate(law, n.right, size, table, values));
}

static bool holds(const struct law *law, uint32_t size, uint32_t table) {
    for (uint32_t values = 0; values < size * size * size; values++)
        if (evaluate(law, law->lhs, size, table, values) !=
            evaluate(law, law->rhs, size, table, values))
            return false;
    return true;
}

static bool has_countermodel(const struct law *source, const struct law *target) {
    for (uint32_t size = 2; size <= 3; size++)
        for (uint32_t table = 0; table < (size == 2 ? 16 : 19683); table++)
            if (holds(source, size, table) && !holds(target, size, table))
                return true;
    return false;
}

static void random_implications_are_proved_or_have_a_countermodel_but_never_both(void **state) {
    (void)state;
    uint64_t seed = 3;
    int proved = 0, refuted = 0;
    for (int trial = 0; trial < 200; trial++) {
        struct law source = random_law(&seed), target = random_law(&seed);
        struct result result = run(&source, &target, 2000, 2000);
        bool is_false = has_countermodel(&source, &target);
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

static void saturation_is_no_verdict_and_no_time_out(void **state) {
    (void)state;
    struct law source = parsed("x = x * y"), target = law_trivial();
    struct solver_answer answer =
        solver_solve(&(struct solver_request){&source, &target, METHOD_PROVE, .seconds = 1000});
    assert_int_equal(answer.verdict, VERDICT_NONE);
    assert_false(answer.timed_out);
    assert_null(answer.certificate);
    assert_string_equal(answer.cause, "the equations saturate without the target");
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
        cmocka_unit_test(saturation_is_no_verdict_and_no_time_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
