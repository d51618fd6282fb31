// The method `prove`: unfailing completion for `source => target`. A completion that saturates
// gives no verdict, since it has no certificate.
#include "common/memory.h"
#include "solver/frame/method.h"
#include "solver/prove/portfolio.h"

#include <stdlib.h>

enum {
    REPORTED_LEMMAS = 6
};

struct proof_search {
    struct question *question;
    struct portfolio *portfolio;
    enum proving progress;
};

static void *create(struct question *question, const void *settings) {
    (void)settings;
    struct proof_search *search = memory_zeroed(1, sizeof *search);
    *search = (struct proof_search){question, portfolio_new(&question->views[0]), PROVING_OPEN};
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
    search->progress = portfolio_run(search->portfolio, &question->budget);
    if (search->progress == PROVING_SATURATED)
        return FAILURE_SATURATED;
    if (search->progress != PROVING_PROVED)
        return search->progress == PROVING_OPEN ? FAILURE_OUT_OF_WORK : FAILURE_DROPPED;
    if (!portfolio_write(search->portfolio, &question->answer.certificate, &question->answer.proof))
        return question_fault(question, "prove: the checker refuses the proof");
    question->answer.verdict = VERDICT_TRUE;
    return FAILURE_NONE;
}

static void explain(void *state, struct stage_report *report) {
    const struct proof_search *search = state;
    const struct view *view = &search->question->views[0];
    if (search->progress == PROVING_PROVED)
        return;
    struct law lemmas[REPORTED_LEMMAS];
    int count = portfolio_lemmas(search->portfolio, lemmas, REPORTED_LEMMAS);
    for (int i = 0; i < count; i++) {
        struct law lemma = view->mirrored ? law_dual(&lemmas[i]) : lemmas[i];
        strings_append(&report->rules, law_string(&lemma));
    }
    if (search->progress != PROVING_SATURATED)
        report->limit = portfolio_limit(search->portfolio);
    else if (view->conditions.finite)
        report->obstacle = memory_string(
            "the rules are complete: some magma, perhaps an infinite one, refutes the target");
    else
        report->obstacle = memory_string("the rules are complete, and the target's sides have "
                                         "different normal forms: the implication is false");
}

static const struct stage stages[] = {{"prove", "ordered completion", .opening = 2, .early = 330,
                                       .delay = 250, .work = 500, .targeted = 600},
                                      {0}};

const struct method_module prove_method = {
    stages, FINDS_PROOFS | TAKES_ASSUMED | TAKES_FINITE, create, run, explain, destroy};
