#include "solver/finite/rounds.h"

#include "common/memory.h"
#include "solver/finite/learning.h"
#include "solver/finite/modular.h"
#include "solver/finite/tables.h"
#include "solver/finite/twists.h"
#include "solver/finite/vectors.h"

#include <stdlib.h>

enum {
    FIRST_SLICE = 32,
    LEAST_ALLOWANCE = 16,
    GROWTH_PER_ROUND = 2,
    FILLS_PER_TURN = 4,
    LAST_GROWING_ROUND = 40,
    // A table search needs about this many ticks for each ground product to fill a table once.
    TICKS_TO_FILL = 14
};

// A kind of table search, run at every size. Those with assumptions reach larger sizes.
struct family {
    int share; // of the slice, in sixteenths
    bool aimed, latin;
    int runs, fixed_points; // of an automorphism, if there are runs
};

static const struct family families[] = {
    {16, .aimed = false},
    {16, .aimed = true},
    {8, .latin = true},
    {4, .runs = 1},
    {4, .runs = 1, .fixed_points = 1},
    {4, .runs = 2},
    {4, .runs = 2, .fixed_points = 1},
    {4, .runs = 3},
};

enum {
    FAMILY_COUNT = sizeof families / sizeof *families,
    WHOLE_SHARE = 16,
    FIRST_LEARNING_ROUND = 4,
    // Clause learning excels where the target's failure forces much of the table: not for x = y.
    LEARNING_FAVOUR = 16,
    FIRST_SIZE = 2
};

// The steps of a round.
enum {
    STEP_MODULAR,
    STEP_FIRST_FAMILY,
    STEP_VECTORS = STEP_FIRST_FAMILY + FAMILY_COUNT,
    STEP_TWISTS,
    STEP_LEARNING,
    STEP_LEARNING_WITH_INVOLUTION,
    STEP_COUNT
};

static const int shares[STEP_COUNT] = {[STEP_MODULAR] = 4,
                                       [STEP_VECTORS] = 8,
                                       [STEP_TWISTS] = 4,
                                       [STEP_LEARNING] = 48,
                                       [STEP_LEARNING_WITH_INVOLUTION] = 16};

struct rounds {
    struct finite_problem *problem;
    int64_t slice;
    int round, step;
    int size, rank; // within a family's step; the rank counts the unfinished sizes before this
    int64_t spent;  // of the present search's allowance, in earlier turns
    bool unfinished;

    struct modular_cursor modular;
    struct vectors_cursor vectors;
    struct twists_cursor twists;
    struct learning_cursor learning[2];
    struct table_cursor shuffled, *ascending[FAMILY_COUNT][MAX_TABLE_SIZE + 1];
    bool finished[FAMILY_COUNT][MAX_TABLE_SIZE + 1];
};

static bool make_plan(const struct rounds *rounds, const struct family *family, int size,
                      struct table_plan *plan) {
    const struct law *target = &rounds->problem->view->target;
    *plan = (struct table_plan){{size, family->latin, 1}, family->aimed, 0};
    // Every other round starts afresh with the values shuffled.
    if (rounds->round % 2 == 1)
        plan->seed = 0x9e3779b9U * (rounds->round + 1);
    if (family->runs > 0) {
        int moved = size - family->fixed_points;
        plan->shape.period = moved / family->runs;
        if (plan->shape.period < 2 || moved % family->runs != 0)
            return false;
    }
    if (finite_problem_products(rounds->problem, size) < 0)
        return false;
    // Every table refutes x = y.
    return family->aimed ? law_order(target) > 0 : assignment_count(target, size) > 0;
}

// A family that assumes nothing settles the size for all.
static void mark_finished(struct rounds *rounds, int index, int size) {
    bool assumes = families[index].latin || families[index].runs > 0;
    for (int i = 0; i < FAMILY_COUNT; i++)
        if (i == index || !assumes)
            rounds->finished[i][size] = true;
}

static struct table_cursor *cursor_for(struct rounds *rounds, const struct table_plan *plan) {
    if (plan->seed) {
        if (rounds->spent == 0)
            rounds->shuffled.depth = 0;
        return &rounds->shuffled;
    }
    struct table_cursor **kept = &rounds->ascending[rounds->step - STEP_FIRST_FAMILY][rounds->size];
    if (!*kept)
        *kept = memory_zeroed(1, sizeof **kept);
    return *kept;
}

static int64_t work_to_fill(const struct rounds *rounds, const struct table_plan *plan) {
    return finite_problem_products(rounds->problem, plan->shape.size) / plan->shape.period *
           TICKS_TO_FILL / TICKS_PER_WORK;
}

static enum progress run_cursor(struct rounds *rounds, struct magma *found) {
    struct finite_problem *problem = rounds->problem;
    switch (rounds->step) {
    case STEP_MODULAR:
        return modular_search(problem, &rounds->modular, found);
    case STEP_VECTORS:
        return vectors_search(problem, &rounds->vectors, found);
    case STEP_TWISTS:
        return twists_search(problem, &rounds->twists, found);
    default:
        break;
    }
    struct learning_cursor *cursor = &rounds->learning[rounds->step - STEP_LEARNING];
    enum progress progress = learning_search(problem, cursor, found);
    for (int size = FIRST_SIZE; cursor->period == 1 && size < cursor->size; size++)
        mark_finished(rounds, 0, size);
    return progress;
}

// Gives the present search what is left of its allowance. If the turn ends first, `spent` is not 0.
static enum progress run_search(struct rounds *rounds, int64_t allowance,
                                const struct table_plan *plan, struct magma *found) {
    struct finite_problem *problem = rounds->problem;
    int64_t start = problem->budget->work;
    int64_t outer = problem->budget->limit, turn = outer - start;
    // A table search first fills its table again, so a very short turn would get it nowhere.
    if (plan && turn < FILLS_PER_TURN * work_to_fill(rounds, plan))
        turn = FILLS_PER_TURN * work_to_fill(rounds, plan);
    problem->budget->limit =
        start + (turn < allowance - rounds->spent ? turn : allowance - rounds->spent);
    enum progress progress = plan ? tables_search(problem, *plan, cursor_for(rounds, plan), found)
                                  : run_cursor(rounds, found);
    budget_close(problem->budget, outer);
    rounds->spent += problem->budget->work - start;
    if (progress != PROGRESS_PAUSED || rounds->spent >= allowance)
        rounds->spent = 0;
    return progress;
}

// The n-th unfinished size gets an n-th of the family's share, if that is enough to be of use.
static enum progress run_family(struct rounds *rounds, int index, struct magma *found) {
    const struct family *family = &families[index];
    for (; rounds->size <= MAX_TABLE_SIZE; rounds->size++) {
        struct table_plan plan;
        if (rounds->finished[index][rounds->size] ||
            !make_plan(rounds, family, rounds->size, &plan))
            continue;
        int64_t allowance = rounds->slice * family->share / WHOLE_SHARE / (rounds->rank + 1);
        if (allowance < work_to_fill(rounds, &plan) + LEAST_ALLOWANCE ||
            budget_spent(rounds->problem->budget))
            return PROGRESS_PAUSED;
        enum progress progress = run_search(rounds, allowance, &plan, found);
        if (progress == PROGRESS_FOUND || rounds->spent > 0)
            return progress;
        if (progress == PROGRESS_PAUSED)
            rounds->rank++;
        else
            mark_finished(rounds, index, rounds->size);
    }
    return rounds->rank > 0 ? PROGRESS_PAUSED : PROGRESS_EXHAUSTED;
}

static enum progress run_step(struct rounds *rounds, struct magma *found) {
    int step = rounds->step;
    if (step >= STEP_FIRST_FAMILY && step < STEP_VECTORS)
        return run_family(rounds, step - STEP_FIRST_FAMILY, found);
    if (step >= STEP_LEARNING && rounds->round < FIRST_LEARNING_ROUND)
        return PROGRESS_PAUSED;
    int share = shares[step];
    if (step >= STEP_LEARNING && law_order(&rounds->problem->view->target) > 0)
        share *= LEARNING_FAVOUR;
    return run_search(rounds, rounds->slice * share / WHOLE_SHARE, NULL, found);
}

enum progress rounds_search(struct rounds *rounds, struct magma *found) {
    const struct circuit *target = &rounds->problem->target;
    if (target->sides[LEFT] == target->sides[RIGHT])
        return PROGRESS_EXHAUSTED;
    while (true) {
        enum progress progress = run_step(rounds, found);
        if (progress == PROGRESS_FOUND ||
            (progress == PROGRESS_PAUSED && budget_spent(rounds->problem->budget)))
            return progress;
        rounds->unfinished |= progress == PROGRESS_PAUSED;
        rounds->size = FIRST_SIZE;
        rounds->rank = 0;
        if (++rounds->step < STEP_COUNT)
            continue;
        if (!rounds->unfinished)
            return PROGRESS_EXHAUSTED;
        rounds->step = 0;
        rounds->unfinished = false;
        if (rounds->round++ < LAST_GROWING_ROUND)
            rounds->slice *= GROWTH_PER_ROUND;
    }
}

int rounds_settled_size(const struct rounds *rounds) {
    int size = FIRST_SIZE;
    while (size <= MAX_TABLE_SIZE && rounds->finished[0][size])
        size++;
    return size - 1;
}

struct rounds *rounds_new(struct finite_problem *problem) {
    struct rounds *rounds = memory_zeroed(1, sizeof *rounds);
    rounds->problem = problem;
    rounds->slice = FIRST_SLICE;
    rounds->size = FIRST_SIZE;
    rounds->learning[0].period = 1;
    rounds->learning[1].period = 2;
    return rounds;
}

void rounds_free(struct rounds *rounds) {
    if (!rounds)
        return;
    for (int i = 0; i < FAMILY_COUNT; i++)
        for (int size = 0; size <= MAX_TABLE_SIZE; size++)
            free(rounds->ascending[i][size]);
    learning_cursor_free(&rounds->learning[0]);
    learning_cursor_free(&rounds->learning[1]);
    free(rounds);
}
