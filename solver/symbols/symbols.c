// The method `symbols`: models on terms whose new symbols compute. It searches for an extension of
// the laws that has a finite convergent rewrite system.
#include "common/memory.h"
#include "solver/frame/method.h"
#include "solver/symbols/convergent.h"
#include "solver/symbols/explorer.h"

#include <stdlib.h>

enum {
    REPORTED_REWRITES = 8
};

struct symbols_search {
    struct question *question;
    struct explorer *explorer;
    enum failure failure;
};

static void *create(struct question *question, const void *settings) {
    (void)settings;
    struct explorer *explorer = explorer_new(&question->views[0]);
    if (!explorer)
        return NULL;
    struct symbols_search *search = memory_zeroed(1, sizeof *search);
    *search = (struct symbols_search){question, explorer, FAILURE_OUT_OF_WORK};
    return search;
}

static void destroy(void *state) {
    struct symbols_search *search = state;
    explorer_free(search->explorer);
    free(search);
}

static struct convergent *last_system(const struct symbols_search *search) {
    return convergent_new(explorer_last_run(search->explorer), search->question->views[0].mirrored);
}

// A system whose check outgrows the rewriter is passed over; it would be too much for Lean, too.
static enum failure conclude(struct symbols_search *search) {
    struct question *question = search->question;
    struct convergent *model = last_system(search);
    const char *flaw = convergent_check(model, &question->request);
    enum failure failure = FAILURE_NONE;
    if (model->rewriter.overflowed) {
        failure = FAILURE_DIVERGES;
    } else if (flaw) {
        failure = question_fault(question, "symbols: the checker refuses the rules: %s", flaw);
    } else {
        question->answer.verdict = VERDICT_FALSE;
        convergent_describe(model, question->request.target, &question->answer);
        question->answer.certificate = convergent_certificate(model, &question->request);
    }
    convergent_free(model);
    return failure;
}

static enum failure run(void *state) {
    struct symbols_search *search = state;
    struct budget *budget = &search->question->budget;
    do {
        search->failure = explorer_run(search->explorer, budget);
        if (search->failure == FAILURE_NONE)
            search->failure = conclude(search);
    } while (search->failure == FAILURE_DIVERGES && !budget_spent(budget));
    return search->failure;
}

static void explain(void *state, struct stage_report *report) {
    struct symbols_search *search = state;
    if (search->failure != FAILURE_DIVERGES || !explorer_rerun_best(search->explorer))
        return;
    struct convergent *model = last_system(search);
    for (int i = 0; i < model->rewriter.count && i < REPORTED_REWRITES; i++)
        strings_append(&report->rules, convergent_rule(model, i));
    convergent_free(model);
}

static const struct stage stages[] = {
    {"symbols", "completion with new symbols, assumptions and orders", .early = 15, .work = 200},
    {0}};

const struct method_module symbols_method = {stages, TAKES_ASSUMED, create, run, explain, destroy};
