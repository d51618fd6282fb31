// The method `generalise`. A model of a more general law is a model of the law, and is often easier
// to find. But most generalisations imply the target, so the prover sieves them first. Each that
// survives is generalised in turn, and gets a schedule of its own while the prover goes on with it.
#include "common/memory.h"
#include "solver/frame/generalisations.h"
#include "solver/generalise/specialise.h"
#include "solver/prove/consequences.h"
#include "solver/prove/simplest.h"
#include "solver/schedule/schedule.h"

#include <limits.h>
#include <stdlib.h>

enum {
    MAX_CANDIDATES = 512,
    SLICE = 2000,
    SURVIVOR_CHARGE = 2,
    SHADOW_CHARGE = 16,
    CHARGE_PER_PRODUCT = 2,
    SEARCH_PER_SIEVE = 4 // for a survivor
};

struct general_law {
    struct law law, restored;        // in the view, and as the user would write it
    struct consequences *prover;     // NULL until its first turn, and once it can do no more
    struct stage_schedule *schedule; // for a survivor
    int64_t sieved, searched;        // work
    int shadows;                     // the survivors that are more general still
    bool survivor, sieve_ended, over;
};

struct general_search {
    struct question *question;
    const struct view *view; // of the source's simplest form
    struct stage_plan plan;
    int count, searching;
    bool full;
    const struct general_law *decider;
    enum failure failure; // the last end of a candidate
    struct general_law *candidates[MAX_CANDIDATES];
};

static bool is_known(const struct general_search *search, const struct law *law) {
    for (int i = 0; i < search->count; i++)
        if (law_compare(&search->candidates[i]->law, law) == 0)
            return true;
    return false;
}

static void add_generalisations(struct general_search *search, const struct law *law) {
    struct generalisations *all = memory_resize(NULL, 1, sizeof *all);
    generalisations_list(all, law);
    for (int i = 0; i < all->count; i++) {
        struct law general = generalisation_law(law, all->list[i]);
        if (is_known(search, &general))
            continue;
        search->full = search->count == MAX_CANDIDATES;
        if (search->full)
            break;
        search->candidates[search->count] = memory_zeroed(1, sizeof **search->candidates);
        search->candidates[search->count++]->law = general;
    }
    free(all);
}

static void cast_shadow(struct general_search *search, const struct general_law *survivor,
                        int change) {
    int values[LAW_MAX_NODES];
    for (int i = 0; i < search->count; i++) {
        struct general_law *other = search->candidates[i];
        if (other != survivor && other->survivor && law_match(&survivor->law, &other->law, values))
            other->shadows += change;
    }
}

// The caller frees what the candidate's schedule has found.
static struct solver_answer retire(struct general_search *search, struct general_law *candidate) {
    struct solver_answer answer = {0};
    if (candidate->schedule) {
        answer = stage_schedule_end(candidate->schedule);
        search->searching--;
    }
    if (candidate->survivor && !candidate->over)
        cast_shadow(search, candidate, -1);
    if (answer.fault)
        question_fault(search->question, "%s", answer.fault);
    consequences_free(candidate->prover);
    candidate->prover = NULL;
    candidate->schedule = NULL;
    candidate->over = true;
    return answer;
}

// What implies the target passes that on to all its generalisations.
static void strike_out(struct general_search *search, const struct law *law) {
    int values[LAW_MAX_NODES];
    for (int i = 0; i < search->count; i++) {
        if (!search->candidates[i]->over && law_match(&search->candidates[i]->law, law, values)) {
            struct solver_answer answer = retire(search, search->candidates[i]);
            solver_answer_free(&answer);
        }
    }
}

static void promote(struct general_search *search, struct general_law *candidate) {
    int values[LAW_MAX_NODES];
    for (int i = 0; i < search->count; i++) {
        const struct general_law *other = search->candidates[i];
        candidate->shadows +=
            other->survivor && !other->over && law_match(&other->law, &candidate->law, values);
    }
    candidate->survivor = true;
    cast_shadow(search, candidate, 1);
    add_generalisations(search, &candidate->law);
}

static void sieve(struct general_search *search, struct general_law *candidate) {
    struct question *question = search->question;
    int64_t before = question->budget.work;
    if (!candidate->prover)
        candidate->prover = consequences_new(&candidate->law, 1, &search->view->target);
    enum proving proving = consequences_run(candidate->prover, &question->budget, SLICE);
    candidate->sieved += 1 + question->budget.work - before;
    candidate->sieve_ended = proving != PROVING_OPEN;
    if (proving == PROVING_PROVED) {
        strike_out(search, &candidate->law);
    } else if (!candidate->survivor &&
               (candidate->sieve_ended ||
                candidate->sieved >= question->tuning.sieve_work * (int64_t)WORK_UNIT)) {
        promote(search, candidate);
    }
}

static enum failure conclude(struct general_search *search, struct general_law *candidate) {
    struct question *question = search->question;
    struct solver_answer answer = retire(search, candidate);
    enum failure failure = FAILURE_EXHAUSTED;
    if (answer.verdict == VERDICT_FALSE) {
        failure =
            specialise_certificate(&answer, &candidate->restored, question->request.source)
                ? FAILURE_NONE
                : question_fault(question,
                                 "a model of a generalisation, by %s, could not be carried over",
                                 answer.stage);
    }
    solver_answer_drop_reports(&answer);
    if (failure)
        solver_answer_free(&answer);
    else
        question->answer = answer;
    search->decider = failure ? NULL : candidate;
    return failure;
}

// Returns whether the candidate's schedule is over.
static bool seek_model(struct general_search *search, struct general_law *candidate) {
    struct question *question = search->question;
    if (!candidate->schedule) {
        candidate->restored = view_restore(search->view, &candidate->law);
        struct solver_request request = {&candidate->restored, .target = question->request.target};
        candidate->schedule = stage_schedule_new(&request, &search->plan);
        search->searching++;
    }
    int64_t before = question->budget.work, outer = budget_open(&question->budget, SLICE);
    bool over = stage_schedule_run(candidate->schedule, &question->budget);
    bool decided = stage_schedule_has_verdict(candidate->schedule);
    if (decided) { // it would be lost if the time ended in another stage's turn
        budget_lift(&question->budget);
        stage_schedule_run(candidate->schedule, &question->budget);
    }
    budget_close(&question->budget, outer);
    candidate->searched += 1 + question->budget.work - before;
    return over || decided;
}

// The work that a candidate has had, weighted so that the short and the most general get most.
static double charge_of(const struct general_law *c) {
    double charge = (double)(c->sieved + c->searched) * (!c->survivor ? 1
                                                         : c->shadows ? SHADOW_CHARGE
                                                                      : SURVIVOR_CHARGE);
    for (int i = 0; i < law_order(&c->law); i++)
        charge *= CHARGE_PER_PRODUCT;
    return charge;
}

// A survivor may have to wait for room.
static struct general_law *choose(const struct general_search *search) {
    struct general_law *least = NULL;
    bool room = search->searching < search->question->tuning.generalisations;
    for (int i = 0; i < search->count; i++) {
        struct general_law *c = search->candidates[i];
        if (!c->over && (!c->survivor || c->schedule || room) &&
            (!least || charge_of(c) < charge_of(least)))
            least = c;
    }
    return least;
}

static enum failure run(void *state) {
    struct general_search *search = state;
    for (struct general_law *candidate; (candidate = choose(search));) {
        if (budget_spent(&search->question->budget))
            return FAILURE_OUT_OF_WORK;
        if (!candidate->survivor ||
            (!candidate->sieve_ended && SEARCH_PER_SIEVE * candidate->sieved < candidate->searched))
            sieve(search, candidate);
        else if (seek_model(search, candidate) && !(search->failure = conclude(search, candidate)))
            return FAILURE_NONE;
    }
    return search->failure;
}

static void *create(struct question *question, const void *settings) {
    (void)settings;
    struct general_search *search = memory_zeroed(1, sizeof *search);
    search->question = question;
    search->view = simplest_views(question);
    stage_plan_for_generalisation(&search->plan, &question->request);
    size_t small = question_small_certificate(question);
    search->plan.tuning.small_certificate = small < INT_MAX ? (int)small : INT_MAX;
    add_generalisations(search, &search->view->source);
    search->failure = search->count ? FAILURE_REFUTED : FAILURE_INAPPLICABLE;
    return search;
}

// Lists the generalisation that has a model, or else those that are still being searched.
static void explain(void *state, struct stage_report *report) {
    const struct general_search *search = state;
    report->limit = search->full ? "the number of generalisations" : NULL;
    for (int i = 0; i < search->count; i++) {
        const struct general_law *candidate = search->candidates[i];
        struct text out = {0};
        if (search->failure ? candidate->schedule != NULL : candidate == search->decider) {
            law_print(&out, &candidate->restored, "·");
            strings_append(&report->rules, text_take(&out));
        }
    }
}

static void destroy(void *state) {
    struct general_search *search = state;
    for (int i = 0; i < search->count; i++) {
        struct solver_answer answer = retire(search, search->candidates[i]);
        solver_answer_free(&answer);
    }
    for (int i = 0; i < search->count; i++)
        free(search->candidates[i]);
    free(search);
}

static const struct stage stages[] = {{"generalise",
                                       "the generalisations that the prover cannot rule out",
                                       .early = 40, .delay = 1000, .work = 420},
                                      {0}};

const struct method_module generalise_method = {stages, 0, create, run, explain, destroy};
