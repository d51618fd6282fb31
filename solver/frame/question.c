#include "solver/frame/question.h"

#include "common/memory.h"

#include <assert.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

struct question *question_new(const struct solver_request *request) {
    struct question *question = memory_zeroed(1, sizeof *question);
    question->request = *request;
    question->budget = budget_start(request->seconds);
    question->tuning = tuning_defaults();

    const struct conditions *given = &request->conditions;
    question->mirrored_assumptions = memory_zeroed(given->assumed_count + 1, sizeof(struct law));
    for (int i = 0; i < given->assumed_count; i++)
        question->mirrored_assumptions[i] = law_dual(&given->assumed[i]);
    question_build_views(question, request->source, question->views);
    return question;
}

void question_build_views(const struct question *question, const struct law *source,
                          struct view views[2]) {
    views_build(views, source, question->request.target);
    for (int i = 0; i < 2; i++) {
        views[i].conditions = question->request.conditions;
        if (views[i].mirrored)
            views[i].conditions.assumed = question->mirrored_assumptions;
    }
}

void question_free(struct question *question) {
    for (int i = MAX_SHARED_STATES - 1; i >= 0; i--)
        if (question->shared[i].kind)
            question->shared[i].kind->free(question->shared[i].state);
    solver_answer_free(&question->answer);
    free(question->mirrored_assumptions);
    free(question->fault);
    free(question);
}

void *question_shared(struct question *question, const struct shared_kind *kind) {
    int i = 0;
    while (question->shared[i].kind && question->shared[i].kind != kind) {
        i++;
        assert(i < MAX_SHARED_STATES);
    }
    if (!question->shared[i].kind) {
        question->shared[i].kind = kind;
        question->shared[i].state = kind->create(question);
    }
    return question->shared[i].state;
}

enum failure question_fault(struct question *question, const char *format, ...) {
    char message[1024];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    if (!question->fault)
        question->fault = memory_string(message);
    return FAILURE_UNWRITTEN;
}
