// The checker, the notation and the searches of `numbers`, against plain evaluation.
#include "solver/frame/method.h"
#include "solver/numbers/cases.h"
#include "solver/numbers/notation.h"
#include "tests/finite/random_laws.h"

#include <string.h>

enum {
    PATIENCE = 1000,
    RANGE = 13 // of the points at which a law is evaluated
};

static struct affine_form random_form(uint64_t *seed, int least_constant, int constants) {
    struct affine_form form = {0};
    while (form.a == 0 && form.b == 0)
        form = (struct affine_form){random_below(seed, 3) - 1, random_below(seed, 3) - 1, 0};
    form.c = least_constant + random_below(seed, constants);
    return form;
}

static struct number_model random_model(uint64_t *seed, bool rational) {
    struct number_model model = {rational, .rule_count = 1 + random_below(seed, 3)};
    for (int i = 0; i < model.rule_count; i++) {
        struct number_rule *rule = &model.rules[i];
        int left = random_below(seed, 2);
        rule->value = rational ? random_form(seed, 0, 1)
                               : (struct affine_form){left, !left, random_below(seed, 4) == 0};
        rule->divisor = rational && random_below(seed, 4) == 0 ? 2 : 1;
        rule->test_count = i + 1 < model.rule_count ? 1 + random_below(seed, 2) : 0;
        for (int t = 0; t < rule->test_count; t++) {
            rule->tests[t].form = rational ? random_form(seed, 0, 1) : random_form(seed, -2, 5);
            rule->tests[t].modulus =
                rational || random_below(seed, 2) ? 0 : 2 + random_below(seed, 2);
        }
    }
    return model;
}

static bool holds_nearby(struct number_model *model, const struct law *law) {
    int point[3] = {0};
    struct fraction sides[2];
    do {
        for (int v = 0; v < law->variable_count; v++)
            model->witness[v] = point[v] - (model->rational ? RANGE / 2 : 0);
        if (number_model_refutes(model, law, sides))
            return false;
    } while (assignment_next(point, law->variable_count, RANGE));
    return true;
}

static void the_checker_proves_a_law_exactly_when_it_holds(void **state) {
    (void)state;
    struct budget budget = budget_start(PATIENCE);
    struct case_tree tree;
    uint64_t seed = 1;
    for (int rational = 0; rational <= 1; rational++) {
        int split = 0, refuted = 0;
        for (int trial = 0; trial < 5000; trial++) {
            struct number_model model = random_model(&seed, rational);
            struct law law = random_law(&seed);
            enum cases_result result = cases_prove(&model, &law, &budget, &tree);
            if (result != CASES_TOO_MANY)
                assert_int_equal(result == CASES_PROVED, holds_nearby(&model, &law));
            split += result == CASES_PROVED && tree.case_count > 1;
            refuted += result == CASES_REFUTED;
        }
        assert_true(split > 20 && refuted > 20);
    }
}

static void a_negative_or_fractional_product_is_no_natural_number(void **state) {
    (void)state;
    struct budget budget = budget_start(PATIENCE);
    struct number_model model = {.rule_count = 2};
    model.rules[0] = (struct number_rule){{1, 0, -2}, 2, 2, {{{1, 0, -2}, 0}, {{1, 0, 0}, 2}}};
    model.rules[1] = (struct number_rule){{0, 1, 0}, .divisor = 1};
    assert_true(cases_closed(&model, &budget));
    model.rules[0].tests[0].form.c = 0;
    assert_false(cases_closed(&model, &budget));
    model.rules[0].tests[0].form.c = -2;
    model.rules[0].test_count = 1;
    assert_false(cases_closed(&model, &budget));
}

static void the_printed_rules_give_the_same_products(void **state) {
    (void)state;
    struct law target = law_trivial();
    uint64_t seed = 2;
    for (int trial = 0; trial < 2000; trial++) {
        struct number_model model = random_model(&seed, trial % 2);
        struct solver_answer answer = {0};
        number_model_describe(&answer, &model, &target);
        for (int point = 0; point < 10; point++) {
            struct text term = {0}, expected = {0}, value = {0};
            struct fraction factors[2];
            for (int i = 0; i < 2; i++) {
                factors[i] = model.rational ? fraction_of(random_below(&seed, 9) - 4,
                                                          1 + random_below(&seed, 3))
                                            : fraction_of(random_below(&seed, 6), 1);
                text_add(&term, i ? " * " : "");
                fraction_print(&term, factors[i]);
            }
            fraction_print(&expected, number_product(&model, factors[0], factors[1]));
            struct error error;
            assert_true(numbers_evaluate(&value, answer.carrier, answer.rules, answer.rule_count,
                                         term.bytes, &error));
            assert_string_equal(value.bytes, expected.bytes);
            text_free(&term);
            text_free(&expected);
            text_free(&value);
        }
        solver_answer_free(&answer);
    }
}

static void bad_terms_and_rules_get_an_error_that_names_the_cause(void **state) {
    (void)state;
    static const struct {
        const char *carrier;
        char *rule;
        const char *term, *cause;
    } faults[] = {
        {NATURALS_CARRIER, "x·y = x", "1 * 2 * 3", "needs brackets"},
        {NATURALS_CARRIER, "x·y = x", "-1", "natural number"},
        {NATURALS_CARRIER, "x·y = x", "(1 * 2", "\")\" at the end"},
        {NATURALS_CARRIER, "x·y = x", "1/2", "the end at \"/2\""},
        {NATURALS_CARRIER, "x·y = x", "99999999999999999999999", "12 digits"},
        {RATIONALS_CARRIER, "x·y = x", "1/0", "denominator"},
        {RATIONALS_CARRIER, "x·y = x", "1/999999999999 * 1/999999999998", "too large"},
        {RATIONALS_CARRIER, "x·y = x/0", "1", "rules"},
        {RATIONALS_CARRIER, "x·y = x  if x ≥ 0", "1", "rules"},
        {"trees", "x·y = x", "1", "rules"},
    };
    for (size_t i = 0; i < sizeof faults / sizeof *faults; i++) {
        struct text value = {0};
        struct error error;
        assert_false(numbers_evaluate(&value, faults[i].carrier, &faults[i].rule, 1, faults[i].term,
                                      &error));
        assert_non_null(strstr(error.message, faults[i].cause));
    }
}

static void random_pairs_meet_no_fault(void **state) {
    (void)state;
    uint64_t seed = 3;
    int found = 0;
    for (int trial = 0; trial < 200; trial++) {
        struct law source = random_law(&seed), target = random_law(&seed);
        struct law assumed = random_law(&seed);
        struct question *question = question_new(&(struct solver_request){
            &source, &target, .seconds = PATIENCE, .conditions = {&assumed, trial % 8 < 2}});
        budget_open(&question->budget, 3000);
        void *search = numbers_method.create(question, numbers_method.stages[trial % 2].settings);
        found += numbers_method.run(search) == FAILURE_NONE;
        assert_null(question->fault);
        numbers_method.free(search);
        question_free(question);
    }
    assert_true(found > 40);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_checker_proves_a_law_exactly_when_it_holds),
        cmocka_unit_test(a_negative_or_fractional_product_is_no_natural_number),
        cmocka_unit_test(the_printed_rules_give_the_same_products),
        cmocka_unit_test(bad_terms_and_rules_get_an_error_that_names_the_cause),
        cmocka_unit_test(random_pairs_meet_no_fault),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
