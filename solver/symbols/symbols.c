// The method `symbols`: models on terms whose new symbols compute. It searches for an extension of
// the laws that has a finite convergent rewrite system.
#include "common/memory.h"
#include "solver/frame/method.h"
#include "solver/symbols/convergent.h"
#include "solver/symbols/explorer.h"

#include <stdlib.h>
#include <string.h>

enum {
    REPORTED_REWRITES = 8,
    MOST_EFFORT = 12000, // at eight times this, the WebAssembly Lean runs out of memory
    SHORTENING_WORK = 100000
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

// Puts the last run's system in the answer, unless that has a shorter certificate. A system whose
// check would be too much for Lean is passed over.
static enum failure offer(struct symbols_search *search) {
    struct question *question = search->question;
    struct convergent *model = last_system(search);
    const char *flaw = convergent_check(model, &question->request);
    enum failure failure = FAILURE_NONE;
    if (model->rewriter.overflowed || (!flaw && model->effort > MOST_EFFORT))
        failure = FAILURE_DIVERGES;
    else if (flaw)
        failure = question_fault(question, "symbols: the checker refuses the rules: %s", flaw);
    if (!failure) {
        struct solver_answer found = {.verdict = VERDICT_FALSE};
        found.certificate = convergent_certificate(model, &question->request);
        convergent_describe(model, question->request.target, &found);
        solver_answer_keep_shorter(&question->answer, &found);
    }
    convergent_free(model);
    return failure;
}

// The first system that converges often has needless symbols, so the search goes on for a little,
// even beyond its turn.
static void shorten(struct symbols_search *search) {
    struct question *question = search->question;
    struct budget *budget = &question->budget;
    int64_t outer = budget->limit;
    budget->limit = budget->work + SHORTENING_WORK;
    while (strlen(question->answer.certificate) > question_small_certificate(question) &&
           explorer_run(search->explorer, budget) == FAILURE_NONE)
        offer(search);
    budget->limit = outer;
}

static enum failure run(void *state) {
    struct symbols_search *search = state;
    struct budget *budget = &search->question->budget;
    do {
        search->failure = explorer_run(search->explorer, budget);
        if (search->failure == FAILURE_NONE)
            search->failure = offer(search);
    } while (search->failure == FAILURE_DIVERGES && !budget_spent(budget));
    if (search->failure == FAILURE_NONE)
        shorten(search);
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

static const struct stage stages[] = {{"symbols",
                                       "completion with new symbols, assumptions and orders",
                                       .early = 10, .work = 220, .targeted = 150, .general = 10},
                                      {0}};

const struct method_module symbols_method = {stages, TAKES_ASSUMED, create, run, explain, destroy};
