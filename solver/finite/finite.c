// The method `finite`: countermodels with few elements, for any source and target. Tables are
// searched by backtracking, and affine operations are enumerated. A model leaves the solver only
// after it has been evaluated against the user's own laws.
#include "solver/finite/certificate.h"
#include "solver/finite/describe.h"
#include "solver/finite/rounds.h"
#include "solver/frame/method.h"

// A source that is its own dual leaves the choice to the target.
static const struct view *fixed_view(const struct view views[2]) {
    bool self_dual = law_compare(&views[0].source, &views[1].source) == 0;
    return &views[self_dual && law_compare(&views[1].target, &views[0].target) < 0];
}

static void leave_view(struct magma *magma, const struct view *view) {
    struct magma seen = *magma;
    for (int v = 0; v < view->target.variable_count; v++)
        magma->witness[v] = seen.witness[view->target_variables[v]];
    if (view->mirrored)
        magma_mirror(magma);
}

static struct law given_source(const struct view *view) {
    struct law turned = view->exchanged ? law_exchange_sides(&view->source) : view->source;
    return view->mirrored ? law_dual(&turned) : turned;
}

static void *create(struct question *question, const void *settings) {
    (void)settings;
    return question;
}

static void destroy(void *state) {
    (void)state;
}

static enum failure run(void *state) {
    struct question *question = state;
    const struct view *view = fixed_view(question->views);
    struct magma magma;
    enum progress progress = rounds_search(&view->source, &view->target, &question->budget, &magma);
    if (progress != PROGRESS_FOUND)
        return progress == PROGRESS_PAUSED ? FAILURE_OUT_OF_WORK : FAILURE_EXHAUSTED;

    struct law source = given_source(view);
    struct law target = view->mirrored ? law_dual(&view->target) : view->target;
    leave_view(&magma, view);
    if (!magma_is_countermodel(&magma, &source, &target))
        return question_fault(question, "finite: a magma of %d elements is no countermodel",
                              magma.size);
    struct solver_answer *answer = &question->answer;
    magma_describe(answer, &magma, &target);
    answer->certificate = magma_certificate(&magma, &source, &target, answer);
    answer->infinite = false;
    answer->verdict = VERDICT_FALSE;
    return FAILURE_NONE;
}

static const struct stage stages[] = {
    {"finite", "tables and affine operations", .opening = 1, .work = 3}, {0}};

const struct method_module finite_method = {stages, 0, create, run, NULL, destroy};
