// The checker and the search of `greedy`, and its printed models.
#include "solver/symbols/greedy/closure.h"
#include "solver/symbols/greedy/evaluate.h"
#include "tests/symbols/printed.h"

// The witness's numbers, as terms.
static void read_witness(const char *witness, char digits[][4], char *values[]) {
    const char *at = strstr(witness, " fails at ");
    for (int v = 0; v < 3 && (at = strstr(at, " = ")); v++) {
        at += strlen(" = ");
        size_t length = strspn(at, "0123456789");
        assert_in_range(length, 1, 2);
        values[v] = memcpy(digits[v], at, length);
    }
}

// A side that is a variable has the same value in any order of births.
static void assert_countermodel(const struct question *question, uint64_t *seed) {
    const struct solver_request *laws = &question->request;
    char digits[3][4] = {0}, *values[3] = {0};
    read_witness(question->answer.witness, digits, values);
    assert_false(printed_sides_agree(greedy_evaluate, &question->answer, laws->target, values));
    static char *const numbers[] = {"0", "1", "2", "3", "20"};
    for (int trial = 0; laws->source->lhs == 0 && trial < 10; trial++) {
        for (int v = 0; v < 3; v++)
            values[v] = numbers[random_below(seed, 5)];
        assert_true(printed_sides_agree(greedy_evaluate, &question->answer, laws->source, values));
    }
}

static void laws_without_a_small_rewrite_system_get_models(void **state) {
    (void)state;
    const char *const problems[][2] = {{"E854", "E3316"},
                                       {"x = ((z * x) * (z * y)) * x", "x = x * x"},
                                       {"E1483", "E1479"},
                                       {"E7755", "x = y"}};
    uint64_t seed = 1;
    for (size_t i = 0; i < sizeof problems / sizeof *problems; i++) {
        struct law source = parsed(problems[i][0]), target = parsed(problems[i][1]);
        struct question *question = run_method(
            &greedy_method, (struct solver_request){.source = &source, .target = &target}, 2000000);
        assert_int_equal(question->answer.verdict, VERDICT_FALSE);
        assert_countermodel(question, &seed);
        question_free(question);
    }
}

static void printed_models_of_random_problems_are_countermodels(void **state) {
    (void)state;
    uint64_t seed = 2;
    int found = 0;
    for (int trial = 0; trial < 300; trial++) {
        struct law source = random_law(&seed), target = random_law(&seed);
        struct law assumed = random_law(&seed);
        struct solver_request request = {&source, &target,
                                         .conditions = {&assumed, trial % 4 == 0}};
        struct question *question = run_method(&greedy_method, request, 2000);
        if (question->answer.verdict) {
            assert_countermodel(question, &seed);
            found++;
        }
        question_free(question);
    }
    assert_true(found > 20);
}

static struct scheme *proved_scheme(const struct solver_request *request) {
    struct view view = {.source = *request->source, .target = *request->target};
    struct oracle *oracle = calloc(1, sizeof *oracle);
    assert_true(oracle_start(oracle, &view, 0));
    struct budget budget = budget_start(1000);
    struct horn stuck;
    struct scheme *scheme = closure_find(&view, oracle, &(uint64_t){0}, &budget, &stuck);
    assert_non_null(scheme);
    assert_true(scheme_prove(scheme, request, &oracle->words.ticks));
    oracle_free(oracle);
    free(oracle);
    return scheme;
}

static void the_checker_refuses_a_damaged_scheme(void **state) {
    (void)state;
    struct law source = parsed("E7755"), target = parsed("x * x = x");
    struct solver_request request = {.source = &source, .target = &target};
    struct scheme *scheme = proved_scheme(&request);
    assert_null(scheme_check(scheme, &request));
    for (int i = 0; i < scheme->invariant_count; i++) {
        scheme->proofs[i].count--;
        assert_string_equal(scheme_check(scheme, &request), "an extension may break an invariant");
        scheme->proofs[i].count++;
    }
    scheme->form_count--;
    assert_non_null(scheme_check(scheme, &request));
    scheme->form_count++;
    diagram_identify(&scheme->seed, 0, 1, 0);
    assert_non_null(scheme_check(scheme, &request));
    scheme_free(scheme);
}

static void bad_terms_and_rules_get_an_error_that_names_the_cause(void **state) {
    (void)state;
    const char *rule = "when x·y = z is born, z·y = z";
    assert_refused(greedy_evaluate, rule, "0*32", "a number from 0 to 31");
    assert_refused(greedy_evaluate, rule, "A", "a number from 0 to 31");
    assert_refused(greedy_evaluate, "when x·y = z is born, z·y = w", "0", "cannot read the rule");
    assert_refused(greedy_evaluate, "at first 0·1 =", "0", "cannot read the rule");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(laws_without_a_small_rewrite_system_get_models),
        cmocka_unit_test(printed_models_of_random_problems_are_countermodels),
        cmocka_unit_test(the_checker_refuses_a_damaged_scheme),
        cmocka_unit_test(bad_terms_and_rules_get_an_error_that_names_the_cause),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
