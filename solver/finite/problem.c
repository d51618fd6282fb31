#include "solver/finite/problem.h"

#include "common/memory.h"

#include <stdlib.h>
#include <string.h>

// A source that is its own dual leaves the choice to the target.
static const struct view *fixed_view(const struct view views[2]) {
    bool self_dual = law_compare(&views[0].source, &views[1].source) == 0;
    return &views[self_dual && law_compare(&views[1].target, &views[0].target) < 0];
}

void finite_problem_start(struct finite_problem *problem, struct question *question) {
    const struct view *view = fixed_view(question->views);
    *problem = (struct finite_problem){&question->request, view,
                                       .source_count = 1 + view->conditions.assumed_count,
                                       .budget = &question->budget};
    problem->sources = memory_zeroed(problem->source_count, sizeof *problem->sources);
    for (int i = 0; i < problem->source_count; i++)
        circuit_build(&problem->sources[i], hypothesis_at(&view->source, &view->conditions, i));
    circuit_build(&problem->target, &view->target);
}

void finite_problem_free(struct finite_problem *problem) {
    free(problem->sources);
}

int64_t finite_problem_products(const struct finite_problem *problem, int size) {
    const struct view *view = problem->view;
    int64_t products = 0;
    for (int i = 0; i < problem->source_count; i++) {
        const struct law *law = hypothesis_at(&view->source, &view->conditions, i);
        int64_t assignments = assignment_count(law, size);
        if (assignments == 0)
            return -1;
        products += assignments * law_order(law);
    }
    return products <= MAX_GROUND_PRODUCTS ? products : -1;
}

void finite_problem_leave_witness(const struct finite_problem *problem, int witness[]) {
    int seen[MAX_VARIABLES];
    memcpy(seen, witness, sizeof seen);
    for (int v = 0; v < problem->target.variable_count; v++)
        witness[v] = seen[problem->view->target_variables[v]];
}
