#include "tests/solver/attempt.h"

#include "solver/trees/search/trace.h"

#include <string.h>

// The paper's fourteen new classes. A product in square brackets is a step of the class's clause.
static const char *const clauses[] = {
    "x = y*(x*(y*(y*[z*y])))", "x = ((([y*x]*y)*z)*x)*z", "x = y*(x*(z*(z*[y*z])))",
    "x = y*(y*(x*(y*[z*y])))", "x = y*(y*(z*(y*[x*y])))", "x = y*(z*(y*(y*[x*y])))",
    "x = ([y*([x*z]*x)]*y)*y", "x = y*(y*[(z*(x*x))*y])", "x = y*([x*y]*(z*(y*y)))",
    "x = y*([x*z]*(y*(z*z)))", "x = y*([z*y]*(y*[x*y]))", "x = y*([z*y]*(x*(y*y)))",
    "x = ([y*z]*([x*y]*x))*y", "x = y*((x*[z*x])*(y*y))",
};

// Products end in the order of the clause's premises.
static unsigned read_mask(const char *marked, char plain[]) {
    unsigned mask = 0, product = 1;
    for (; *marked; marked++) {
        *plain++ = (char)(*marked == '[' ? '(' : *marked == ']' ? ')' : *marked);
        mask |= *marked == ']' ? product : 0;
        product <<= *marked == ']' || *marked == ')';
    }
    *plain = '\0';
    return mask;
}

static enum outcome try_clause(const char *marked) {
    char law[64];
    unsigned mask = read_mask(marked, law);
    struct search *search = attempt_new(law, CARRIER_ALL_TREES, MEASURE_SIZE);
    struct clause rule;
    assert_true(trace_rule(&rule, &search->laws->clause, mask));
    assert_int_equal(rule.premise_count, __builtin_popcount(mask));
    presentation_add(&search->candidate.presentation, &rule);
    enum outcome outcome = OUTCOME_UNKNOWN;
    for (int depth = 0; depth <= 5 && outcome == OUTCOME_UNKNOWN; depth++)
        outcome = candidate_try(&search->candidate, depth, NULL, NULL);
    if (outcome == OUTCOME_REFUTED) {
        assert_int_equal(search_conclude(search), FAILURE_NONE);
        assert_non_null(strstr(search->answer.certificate, "theorem infinite"));
    }
    attempt_free(search);
    return outcome;
}

static void each_clause_of_the_papers_table_is_proved(void **state) {
    (void)state;
    assert_int_equal(sizeof clauses / sizeof *clauses, 14);
    for (size_t i = 0; i < sizeof clauses / sizeof *clauses; i++)
        if (try_clause(clauses[i]) != OUTCOME_REFUTED)
            fail_msg("%s is not proved", clauses[i]);
}

static void a_clause_that_lacks_a_step_has_a_counterexample(void **state) {
    (void)state;
    assert_int_equal(try_clause("x = y*(y*((z*(x*x))*y))"), OUTCOME_SOLVED);
    assert_int_equal(try_clause("x = y*([z*y]*(y*(x*y)))"), OUTCOME_SOLVED);
}

static void a_clause_whose_hits_disagree_has_a_counterexample(void **state) {
    (void)state;
    assert_int_equal(try_clause("x = y*[x*z]"), OUTCOME_SOLVED);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_clause_of_the_papers_table_is_proved),
        cmocka_unit_test(a_clause_that_lacks_a_step_has_a_counterexample),
        cmocka_unit_test(a_clause_whose_hits_disagree_has_a_counterexample),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
