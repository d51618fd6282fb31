// The problem as the searches for tables and formulas share it: in one fixed view, and compiled.
#pragma once

#include "solver/finite/circuit.h"
#include "solver/frame/question.h"

struct finite_problem {
    const struct solver_request *given;
    const struct view *view;
    struct circuit *sources; // the source, and then the assumed laws
    int source_count;
    struct circuit target;
    struct budget *budget;
    int ticks; // not yet counted as work
};

// A problem, its renaming and its dual get the same view. The question must outlive the result.
void finite_problem_start(struct finite_problem *problem, struct question *question);
void finite_problem_free(struct finite_problem *problem);
// The ground products in all the sources' instances at this size; or -1 if a source has no
// `assignment_count`, or if together they are too many for a table search.
int64_t finite_problem_products(const struct finite_problem *problem, int size);
// Renumbers the values of the target's variables from the view's order to the user's.
void finite_problem_leave_witness(const struct finite_problem *problem, int witness[]);

enum progress {
    PROGRESS_FOUND,
    PROGRESS_EXHAUSTED,
    PROGRESS_PAUSED // the allowance is spent
};

enum {
    TICKS_PER_WORK = 320
};

// A tick is about one product looked up in a table.
static inline void finite_charge(struct finite_problem *problem, int ticks) {
    problem->ticks += ticks;
    if (problem->ticks >= TICKS_PER_WORK) {
        problem->budget->work += problem->ticks / TICKS_PER_WORK;
        problem->ticks %= TICKS_PER_WORK;
    }
}
