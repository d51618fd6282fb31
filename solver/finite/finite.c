// The method `finite`: countermodels with few elements, for any sources and target. Tables are
// searched by backtracking or by clause learning, and affine operations and twisted powers are
// enumerated. A model leaves the solver only after it has been evaluated against the user's own
// laws.
#include "common/memory.h"
#include "solver/finite/certificate.h"
#include "solver/finite/describe.h"
#include "solver/finite/rounds.h"
#include "solver/frame/method.h"

#include <stdlib.h>

struct finite_search {
    struct question *question;
    struct finite_problem problem;
    struct rounds *rounds;
};

static void *create(struct question *question, const void *settings) {
    (void)settings;
    struct finite_search *search = memory_zeroed(1, sizeof *search);
    search->question = question;
    finite_problem_start(&search->problem, question);
    search->rounds = rounds_new(&search->problem);
    return search;
}

static void destroy(void *state) {
    struct finite_search *search = state;
    rounds_free(search->rounds);
    finite_problem_free(&search->problem);
    free(search);
}

static enum failure conclude(struct finite_search *search, struct magma *magma) {
    struct question *question = search->question;
    const struct solver_request *laws = &question->request;
    finite_problem_leave_witness(&search->problem, magma->witness);
    if (search->problem.view->mirrored)
        magma_mirror(magma);
    for (int i = 0; i <= laws->conditions.assumed_count; i++)
        if (!magma_is_countermodel(magma, hypothesis_at(laws->source, &laws->conditions, i),
                                   laws->target))
            return question_fault(question, "finite: a magma of %d elements is no countermodel",
                                  magma->size);
    struct solver_answer *answer = &question->answer;
    magma_describe(answer, magma, laws->target);
    answer->certificate = magma_certificate_for(magma, laws, answer);
    answer->infinite = false;
    answer->verdict = VERDICT_FALSE;
    return FAILURE_NONE;
}

static enum failure run(void *state) {
    struct finite_search *search = state;
    struct magma magma;
    enum progress progress = rounds_search(search->rounds, &magma);
    if (progress == PROGRESS_FOUND)
        return conclude(search, &magma);
    return progress == PROGRESS_PAUSED ? FAILURE_OUT_OF_WORK : FAILURE_EXHAUSTED;
}

static void explain(void *state, struct stage_report *report) {
    const struct finite_search *search = state;
    int size = rounds_settled_size(search->rounds);
    if (size < 2 || search->question->answer.verdict != VERDICT_NONE)
        return;
    struct text obstacle = {0};
    text_format(&obstacle, "no countermodel has up to %d elements", size);
    report->obstacle = text_take(&obstacle);
}

static const struct stage stages[] = {{"finite", "tables, affine operations and twisted powers",
                                       .opening = 1, .work = 8, .early = 10, .targeted = 500},
                                      {0}};

const struct method_module finite_method = {
    stages, TAKES_ASSUMED | TAKES_FINITE, create, run, explain, destroy};
