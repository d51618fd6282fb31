#include "solver/numbers/simplify.h"

#include "solver/numbers/cases.h"

#include <string.h>

bool number_model_settles(const struct number_model *model, const struct finite_problem *problem) {
    const struct view *view = problem->view;
    struct case_tree tree;
    struct fraction sides[2];
    bool settles =
        cases_closed(model, problem->budget) && number_model_refutes(model, &view->target, sides);
    // The cases depend on the laws' form, so they are counted as the certificate will have them.
    struct number_model given = *model;
    if (view->mirrored)
        number_model_mirror(&given);
    for (int i = 0; settles && i < problem->source_count; i++)
        settles = cases_prove(&given,
                              hypothesis_at(problem->given->source, &problem->given->conditions, i),
                              problem->budget, &tree) == CASES_PROVED;
    return settles;
}

// Without one of a rule's tests; or, for a `test` past its last, without the rule.
static struct number_model without(struct number_model model, int index, int test) {
    struct number_rule *rule = &model.rules[index];
    if (test == rule->test_count) {
        memmove(rule, rule + 1, (--model.rule_count - index) * sizeof *rule);
        model.rules[model.rule_count - 1].test_count = 0;
        return model;
    }
    struct number_test *dropped = &rule->tests[test];
    memmove(dropped, dropped + 1, (--rule->test_count - test) * sizeof *dropped);
    if (rule->test_count == 0)
        model.rule_count = index + 1;
    return model;
}

static bool drop_something(struct number_model *model, const struct finite_problem *problem) {
    for (int index = model->rule_count - 1; index >= 0 && model->rule_count > 1; index--) {
        for (int test = model->rules[index].test_count; test >= 0; test--) {
            struct number_model smaller = without(*model, index, test);
            if (number_model_settles(&smaller, problem)) {
                *model = smaller;
                return true;
            }
        }
    }
    return false;
}

void number_model_simplify(struct number_model *model, const struct finite_problem *problem) {
    while (drop_something(model, problem))
        continue;
}
