#include "solver/trees/inference/assemble.h"

#include "common/memory.h"

#include <stdlib.h>

enum {
    SHORT_PROOF = 60,
    LEAST_ALLOWANCE = 150
};

static step_id attempt(struct assembly *a, const struct task *task, struct recipe recipe) {
    struct tableau tableau = task->tableau;
    tableau.lemmas_in_scope = recipe.lemmas_in_scope;
    justifier_set(&a->justifier, &tableau, recipe.strategy);
    return task->clause ? justify_clause(&a->justifier, task->clause, task->top)
                        : justify_overlap(&a->justifier, task->first, task->second);
}

step_id prove_cheaply(struct assembly *a, const struct task *task) {
    struct budget *budget = a->candidate->budget;
    int64_t before = budget->work;
    step_id best = attempt(a, task, task->recipe);
    int64_t allowance = 3 * (budget->work - before) + LEAST_ALLOWANCE;
    int deep = task->recipe.strategy.hasty ? 4 : task->recipe.strategy.generations + 1;
    const struct strategy others[] = {{1, .inner_first = false},
                                      {1, .inner_first = true},
                                      {deep, .inner_first = false},
                                      {deep, .inner_first = true}};
    for (size_t i = 0; i < sizeof others / sizeof *others; i++) {
        if (best && (!a->thorough || a->proof->steps[best].cost < SHORT_PROOF))
            break;
        int64_t outer = budget_open(budget, allowance);
        step_id first = a->proof->step_count;
        step_id other = attempt(a, task, (struct recipe){others[i], a->candidate->lemmas.count});
        budget_close(budget, outer);
        best = proof_keep_cheaper(a->proof, best, other, first);
    }
    return best;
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
    a->thorough = plan->thorough;
    a->base = tableau_for_theorem(&candidate->presentation, &candidate->lemmas, candidate->budget);
    proof->parts.target =
        prove_cheaply(a, &(struct task){a->base, plan->target_recipe, .clause = plan->target});
    bool done = proof->parts.target && plan->kind->write(a, plan->evidence);
    free(a->justifier.branch.resolved);
    free(a->justifier.sharing.copies);
    free(a);
    return done;
}
