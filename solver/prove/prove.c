// The method `prove`: ordered completion for `source => target`. A completion that saturates gives
// no verdict.
#include "common/memory.h"
#include "solver/frame/method.h"
#include "solver/prove/portfolio.h"

#include <stdlib.h>

struct proof_search {
    struct question *question;
    struct portfolio *portfolio;
};

static void *create(struct question *question, const void *settings) {
    (void)settings;
    struct proof_search *search = memory_zeroed(1, sizeof *search);
    *search = (struct proof_search){question, portfolio_new(&question->views[0])};
    return search;
}

static void destroy(void *state) {
    struct proof_search *search = state;
    portfolio_free(search->portfolio);
    free(search);
}

static enum failure run(void *state) {
    struct proof_search *search = state;
    struct question *question = search->question;
    enum proving progress = portfolio_run(search->portfolio, &question->budget);
    if (progress != PROVING_PROVED)
        return progress == PROVING_OPEN ? FAILURE_OUT_OF_WORK : FAILURE_DROPPED;
    question->answer.certificate = portfolio_certificate(search->portfolio);
    if (!question->answer.certificate)
        return question_fault(question, "prove: the checker refuses the proof");
    question->answer.verdict = VERDICT_TRUE;
    return FAILURE_NONE;
}

static const struct stage stages[] = {{"prove", "ordered completion", .opening = 2, .work = 400},
                                      {0}};

const struct method_module prove_method = {stages, FINDS_PROOFS, create, run, NULL, destroy};
