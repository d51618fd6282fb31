// What the tests of `symbols` and `greedy` share: a run for some work, and laws in printed models.
#pragma once

#include "solver/frame/method.h"
#include "tests/finite/random_laws.h"

#include <stdlib.h>
#include <string.h>

typedef bool printed_evaluator(struct text *value, const char *carrier, char *const *rules,
                               size_t rule_count, const char *term, struct error *error);

// The caller frees the question, whose answer has a verdict if the method found one.
static inline struct question *run_method(const struct method_module *method,
                                          struct solver_request request, int64_t work) {
    request.seconds = 1000;
    request.stage = method->stages[0].name;
    struct question *question = question_new(&request);
    budget_open(&question->budget, work);
    void *state = method->create(question, NULL);
    if (state) {
        enum failure failure = method->run(state);
        assert_int_equal(failure == FAILURE_NONE, question->answer.verdict == VERDICT_FALSE);
        method->free(state);
    }
    assert_null(question->fault);
    return question;
}

static inline void add_instance(struct text *out, const struct law *law, int node,
                                char *const values[]) {
    if (law->nodes[node].left == LAW_VARIABLE) {
        text_add(out, values[law->nodes[node].right]);
        return;
    }
    text_add(out, "(");
    add_instance(out, law, law->nodes[node].left, values);
    text_add(out, "*");
    add_instance(out, law, law->nodes[node].right, values);
    text_add(out, ")");
}

// The value, for the caller to free.
static inline char *printed_value(printed_evaluator *evaluate, const struct solver_answer *answer,
                                  const char *term) {
    struct text value = {0};
    struct error error = {0};
    if (!evaluate(&value, answer->carrier, answer->rules, answer->rule_count, term, &error))
        fail_msg("%s: %s", term, error.message);
    return text_take(&value);
}

static inline bool printed_sides_agree(printed_evaluator *evaluate,
                                       const struct solver_answer *answer, const struct law *law,
                                       char *const values[]) {
    char *sides[2];
    for (int i = 0; i < 2; i++) {
        struct text term = {0};
        add_instance(&term, law, i ? law->rhs : law->lhs, values);
        sides[i] = printed_value(evaluate, answer, term.bytes);
        text_free(&term);
    }
    bool agree = strcmp(sides[0], sides[1]) == 0;
    free(sides[0]);
    free(sides[1]);
    return agree;
}

static inline void assert_refused(printed_evaluator *evaluate, const char *rule, const char *term,
                                  const char *cause) {
    struct text value = {0};
    struct error error = {0};
    assert_false(evaluate(&value, "", (char *[]){(char *)rule}, 1, term, &error));
    if (!strstr(error.message, cause))
        fail_msg("%s: %s", term, error.message);
    text_free(&value);
}
