// The method `greedy`: a partial operation is extended one product at a time under Horn invariants,
// as in the greedy constructions of the Equational Theories Project. Attempts at a scheme are
// repeated with fresh random choices and growing allowances.
#include "common/memory.h"
#include "solver/frame/fiber.h"
#include "solver/frame/method.h"
#include "solver/symbols/greedy/closure.h"

#include <stdlib.h>

enum {
    FIRST_ATTEMPT = 50000, // work
    LONGEST_ATTEMPT = 5000000,
    ATTEMPT_GROWTH = 8 // each gets one part in this many more
};

struct greedy_search {
    struct question *question;
    struct fiber *fiber;
    struct oracle oracle;
    struct scheme *scheme;
    struct horn stuck;
    enum failure failure;
};

static struct scheme *attempt(struct greedy_search *search, uint64_t *dice, struct budget *budget) {
    const struct question *question = search->question;
    struct scheme *scheme =
        closure_find(&question->views[0], &search->oracle, dice, budget, &search->stuck);
    if (!scheme)
        return NULL;
    if (question->views[0].mirrored)
        scheme_mirror(scheme);
    if (scheme_prove(scheme, &question->request, &search->oracle.words.ticks))
        return scheme;
    scheme_free(scheme);
    return NULL;
}

static void search_schemes(void *context, struct budget *budget) {
    struct greedy_search *search = context;
    uint64_t dice = 0;
    unsigned variant = 0;
    for (int64_t work = FIRST_ATTEMPT; !search->scheme && !budget_spent(budget);) {
        if (!oracle_start(&search->oracle, &search->question->views[0], variant++)) {
            search->failure = FAILURE_TARGET_HOLDS;
            return;
        }
        budget->work += 100;
        int64_t outer = budget_open(budget, work);
        search->scheme = attempt(search, &dice, budget);
        if (budget_spent(budget) && work < LONGEST_ATTEMPT)
            work += work / ATTEMPT_GROWTH;
        budget_close(budget, outer);
    }
}

// Against `x = y` tree models do better, and `auto` leaves its time to them.
static bool is_left_to_trees(const struct solver_request *request) {
    return request->method == METHOD_AUTO && !request->stage && law_order(request->target) == 0;
}

static void *create(struct question *question, const void *settings) {
    (void)settings;
    if (is_left_to_trees(&question->request) || !closure_applies(&question->views[0]))
        return NULL;
    struct greedy_search *search = memory_zeroed(1, sizeof *search);
    search->question = question;
    search->failure = FAILURE_OUT_OF_WORK;
    search->fiber = fiber_new(search_schemes, search);
    return search;
}

static void destroy(void *state) {
    struct greedy_search *search = state;
    fiber_free(search->fiber);
    oracle_free(&search->oracle);
    if (search->scheme)
        scheme_free(search->scheme);
    free(search);
}

static enum failure run(void *state) {
    struct greedy_search *search = state;
    struct question *question = search->question;
    if (!fiber_run(search->fiber, &question->budget) || !search->scheme)
        return search->failure;
    const char *flaw = scheme_check(search->scheme, &question->request);
    if (flaw)
        return question_fault(question, "greedy: the checker refuses the scheme: %s", flaw);
    question->answer.verdict = VERDICT_FALSE;
    scheme_describe(search->scheme, question->request.target, &question->answer);
    question->answer.certificate = scheme_certificate(search->scheme, &question->request);
    return FAILURE_NONE;
}

static void explain(void *state, struct stage_report *report) {
    struct greedy_search *search = state;
    if (search->scheme || search->stuck.size == 0)
        return;
    if (search->question->views[0].mirrored)
        horn_mirror(&search->stuck);
    struct text out = {0};
    text_add(&out, "an extension may break the invariant: ");
    horn_print(&out, &search->stuck, false);
    report->obstacle = text_take(&out);
}

static const struct stage stages[] = {
    {"greedy", "greedy extension under Horn invariants", .early = 20, .work = 20, .targeted = 200},
    {0}};

const struct method_module greedy_method = {stages, TAKES_ASSUMED, create, run, explain, destroy};
