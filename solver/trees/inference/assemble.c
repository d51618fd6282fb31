#include "solver/trees/inference/assemble.h"

#include "common/memory.h"

#include <stdlib.h>

enum {
    // Each allowance is a fixed part and a multiple of the work on the first attempt.
    FALLBACK_WORK = 5 * WORK_UNIT,
    FALLBACK_FACTOR = 3,
    MOST_LOOKAHEAD = 200 * WORK_UNIT,
    MOST_LOOKAHEAD_FACTOR = 25,
    LEAST_WORK = 50 // that an attempt counts for
};

static step_id attempt(struct assembly *a, const struct task *task) {
    struct tableau tableau = task->tableau;
    tableau.lemmas_in_scope = task->recipe.lemmas_in_scope;
    justifier_set(&a->justifier, &tableau, task->recipe.strategy);
    return task->clause ? justify_clause(&a->justifier, task->clause, task->top)
                        : justify_overlap(&a->justifier, task->first, task->second);
}

// Leaves in the task what succeeds. Habits may need more depth under later lemmas, or be
// misleading.
static step_id fall_back(struct assembly *a, struct task *task, int64_t allowance) {
    struct strategy first = task->recipe.strategy;
    int deep = first.hasty ? 4 : first.generations + 1;
    const struct strategy strategies[] = {{deep + 1, .inner_first = first.inner_first},
                                          first,
                                          {1, .inner_first = false},
                                          {1, .inner_first = true},
                                          {deep, .inner_first = false},
                                          {deep, .inner_first = true}};
    step_id part = 0;
    for (size_t i = 0; i < sizeof strategies / sizeof *strategies && !part; i++) {
        int64_t outer = budget_open(a->candidate->budget, allowance);
        task->recipe = (struct recipe){strategies[i], a->candidate->lemmas.count};
        task->tableau.habits = i == 0 ? task->tableau.habits : NULL;
        part = attempt(a, task);
        budget_close(a->candidate->budget, outer);
    }
    return part;
}

step_id prove_cheaply(struct assembly *a, const struct task *given) {
    const struct budget *budget = a->candidate->budget;
    struct task task = *given;
    int64_t before = budget->work;
    step_id best = attempt(a, &task);
    int64_t work = budget->work - before + LEAST_WORK;
    best = best ? best : fall_back(a, &task, FALLBACK_WORK + FALLBACK_FACTOR * work);
    if (!best || !a->lookahead)
        return best;
    step_id first = a->proof->step_count;
    int64_t wanted = a->lookahead * work, most = MOST_LOOKAHEAD + MOST_LOOKAHEAD_FACTOR * work;
    a->justifier.lookahead_end = budget->work + (wanted < most ? wanted : most);
    a->justifier.looks_ahead = true;
    step_id other = attempt(a, &task);
    a->justifier.looks_ahead = false;
    return proof_keep_cheaper(a->proof, best, other, first);
}

bool proof_assemble(struct proof *proof, const struct candidate *candidate,
                    const struct conclusion_plan *plan) {
    proof_start(proof, &candidate->presentation, &candidate->lemmas);
    proof->kind = plan->kind;
    proof->laws = candidate->laws;
    proof->law_count = candidate->law_count;
    proof->target = plan->target;
    struct assembly *a = memory_zeroed(1, sizeof *a);
    a->proof = a->justifier.branch.proof = proof;
    a->candidate = candidate;
    a->lookahead = plan->lookahead;
    a->base = candidate_tableau(candidate);
    proof->parts.target =
        prove_cheaply(a, &(struct task){a->base, plan->target_recipe, .clause = plan->target});
    bool done = proof->parts.target && plan->kind->write(a, plan->evidence);
    free(a->justifier.branch.resolved);
    free(a->justifier.sharing.copies);
    free(a);
    return done;
}
