#include "solver/trees/search/descent.h"

#include "common/memory.h"
#include "solver/trees/descent/law_plan.h"
#include "solver/trees/descent/lemmas.h"
#include "solver/trees/search/trace.h"

#include <stdlib.h>

enum {
    FAIR_TRIAL = 100000 // a rule that survives this much work is taken to be a model
};

struct attempt {
    const uint8_t *abstracted;
    struct law_clause law;
    unsigned mask;
    bool planned, replanned, over, full;
    int64_t work;
    struct descent *descent;
};

struct descents {
    struct workshop workshop;
    int count;
    struct attempt attempts[MAX_GENERALISATIONS];
};

static void end(struct attempt *attempt) {
    if (attempt->descent)
        network_free(&attempt->descent->network);
    free(attempt->descent);
    attempt->descent = NULL;
    attempt->over = true;
}

static void descents_free(struct descents *descents) {
    for (int i = 0; i < descents->count; i++)
        end(&descents->attempts[i]);
    free(descents);
}

static void add_attempt(struct descents *descents, struct search *search,
                        const uint8_t *abstracted) {
    struct attempt *attempt = &descents->attempts[descents->count];
    struct clause rule;
    attempt->abstracted = abstracted;
    descents->count += law_clause_build(&attempt->law, &search->views[0].source, abstracted) &&
                       trace_rule(&rule, &attempt->law.clause, 0);
}

static struct descents *descents_new(struct search *search, enum start start) {
    struct descents *descents = memory_zeroed(1, sizeof *descents);
    descents->workshop.budget = search->budget;
    if (start == FROM_LAW) {
        add_attempt(descents, search, NULL);
        return descents;
    }
    const struct variants *variants = search_variants_of(search);
    for (int i = 0; i < variants->generalisations.count; i++)
        if (!variants->hopeless_generalisations[i])
            add_attempt(descents, search, variants->generalisations.list[i]);
    return descents;
}

// The attempts share the work evenly.
static struct attempt *choose(struct descents *descents) {
    struct attempt *least = NULL;
    for (int i = 0; i < descents->count; i++) {
        struct attempt *attempt = &descents->attempts[i];
        if (!attempt->over && (!least || attempt->work < least->work))
            least = attempt;
    }
    return least;
}

static void widen_mask(struct attempt *attempt, int product) {
    attempt->planned = attempt->replanned = false;
    if (product == NONE)
        end(attempt);
    else
        attempt->mask |= 1U << product;
}

static void plan(struct attempt *attempt, struct workshop *workshop) {
    struct clause rule;
    if (!attempt->descent)
        attempt->descent = memory_zeroed(1, sizeof *attempt->descent);
    attempt->descent->workshop = workshop;
    trace_rule(&rule, &attempt->law.clause, attempt->mask);
    if (!descent_start(attempt->descent, &attempt->law.clause, &rule)) {
        end(attempt);
        return;
    }
    int culprit = law_plan_make(attempt->descent, attempt->mask, attempt->replanned);
    attempt->planned = true;
    if (culprit != NONE)
        widen_mask(attempt, culprit);
}

// Does one piece of work, and returns whether the attempt has its proof.
static bool advance(struct attempt *attempt, struct workshop *workshop) {
    if (!attempt->planned) {
        plan(attempt, workshop);
        return false;
    }
    enum descent_status status = descent_advance(attempt->descent);
    if (status == DESCENT_LAW_FAILS && attempt->replanned) {
        widen_mask(attempt, law_plan_culprit(attempt->descent));
    } else if (status == DESCENT_LAW_FAILS) { // a hit is possible after all, and may be harmless
        attempt->planned = false;
        attempt->replanned = true;
    }
    attempt->full = status == DESCENT_FULL;
    if (status == DESCENT_FAILS || status == DESCENT_FULL)
        end(attempt);
    return status == DESCENT_PROVED;
}

static enum failure conclude(struct search *search, struct attempt *attempt) {
    search_begin(search, 0, attempt->abstracted, CARRIER_ALL_TREES, MEASURE_SIZE);
    search->candidate.presentation = attempt->descent->presentation;
    candidate_reset(&search->candidate);
    enum failure failure = search_conclude_by(search, &proof_by_descent, attempt->descent);
    end(attempt);
    return failure;
}

// Leaves the attempt's rule and its hardest case for `search_explain`.
static void show(struct search *search, struct attempt *attempt) {
    search_begin(search, 0, attempt->abstracted, CARRIER_ALL_TREES, MEASURE_SIZE);
    if (!attempt->descent)
        return;
    search->candidate.presentation = attempt->descent->presentation;
    descent_find_obstacle(attempt->descent, &search->candidate.obstacle);
}

static enum failure run_attempts(struct search *search, struct descents *descents) {
    enum failure failure = descents->count ? FAILURE_REFUTED : FAILURE_INAPPLICABLE;
    for (struct attempt *attempt; (attempt = choose(descents));) {
        if (budget_spent(search->budget)) {
            show(search, attempt);
            return search->standing;
        }
        int64_t before = search->budget->work;
        bool proved = advance(attempt, &descents->workshop);
        attempt->work += search->budget->work - before;
        if (proved && !(failure = more_telling(failure, conclude(search, attempt))))
            return failure;
        failure = rules_out_models(failure) && attempt->abstracted ? FAILURE_REFUTED : failure;
        if (attempt->full) {
            search->limit = "the number of conjectures";
            failure = more_telling(failure, FAILURE_UNPROVED);
        }
        if (attempt->work > FAIR_TRIAL)
            search->standing = FAILURE_UNPROVED;
    }
    return failure;
}

enum failure descent_search(struct search *search, const struct settings *settings) {
    struct descents *descents = descents_new(search, settings->start);
    enum failure failure = run_attempts(search, descents);
    descents_free(descents);
    return failure;
}
