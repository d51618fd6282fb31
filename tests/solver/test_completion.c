// What completion makes of its counterexamples.
#include "tests/solver/attempt.h"

#include "solver/trees/search/complete.h"

enum {
    ALLOWANCE = 250 * WORK_UNIT
};

static struct search *completed(const char *law, enum premises premises, enum failure *failure) {
    struct search *search = attempt_new(law, CARRIER_NORMAL_TREES, MEASURE_HEIGHT);
    search->question->tuning.lookahead = 0;
    budget_open(search->budget, ALLOWANCE);
    *failure = complete(search, &(struct settings){.depth = 8, .premises = premises, .bold = true});
    assert_null(search->question->fault);
    return search;
}

static void the_side_that_is_a_variable_may_be_rewritten(void **state) {
    (void)state;
    enum failure failure;
    attempt_free(completed("x = y*((y*x)*(x*((x*y)*((y*z)*y))))", PREMISES_HITS, &failure));
    assert_int_equal(failure, FAILURE_NONE);
}

static void a_split_of_the_outermost_product_is_made_again_in_writing(void **state) {
    (void)state;
    enum failure failure;
    attempt_free(completed("x = y*((y*x)*((x*(z*(x*x)))*y))", PREMISES_CASES, &failure));
    assert_int_equal(failure, FAILURE_NONE);
}

static void rules_do_not_push_each_other_out_for_ever(void **state) {
    (void)state;
    enum failure failure;
    struct search *search = completed("x = y*(y*((z*z)*(x*y)))", PREMISES_HITS, &failure);
    assert_string_not_equal(search->limit ? search->limit : "", "the number of rounds");
    attempt_free(search);
}

static void no_rule_has_guards_that_contradict_each_other(void **state) {
    (void)state;
    enum failure failure;
    struct search *search = completed("x = y*(x*(y*((y*(w*y))*(z*y))))", PREMISES_HITS, &failure);
    const struct presentation *presentation = &search->candidate.presentation;
    int guards = 0;
    for (int r = 0; r < presentation->rule_count; r++) {
        const struct clause *rule = &presentation->rules[r];
        struct state draft, guarded;
        state_clear(&draft);
        state_append(&draft, &rule->graph);
        for (int i = 0; i < rule->guard_count; i++, guards++)
            state_add_bound(&draft, rule->guards[i]);
        assert_int_equal(state_rebuild(&guarded, &draft), STATE_OPEN);
        assert_false(bounds_contradict(&guarded, MEASURE_HEIGHT, NULL, NULL));
    }
    assert_true(guards > 0);
    attempt_free(search);
}

static void a_new_constructor_may_depend_on_more_than_two_variables(void **state) {
    (void)state;
    enum failure failure;
    struct search *search =
        completed("x = y*((w*x)*(y*(((w*z)*x)*(x*y))))", PREMISES_HITS, &failure);
    assert_int_not_equal(failure, FAILURE_UNORIENTABLE);
    assert_true(search->candidate.presentation.constructor_count > 0);
    attempt_free(search);
}

static void a_counterexample_whose_facts_merge_still_gives_a_rule(void **state) {
    (void)state;
    enum failure failure;
    attempt_free(completed("x = y*(((y*z)*(x*(x*z)))*y)", PREMISES_CASES, &failure));
    assert_int_not_equal(failure, FAILURE_UNORIENTABLE);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_side_that_is_a_variable_may_be_rewritten),
        cmocka_unit_test(a_split_of_the_outermost_product_is_made_again_in_writing),
        cmocka_unit_test(rules_do_not_push_each_other_out_for_ever),
        cmocka_unit_test(no_rule_has_guards_that_contradict_each_other),
        cmocka_unit_test(a_new_constructor_may_depend_on_more_than_two_variables),
        cmocka_unit_test(a_counterexample_whose_facts_merge_still_gives_a_rule),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
