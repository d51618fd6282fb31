#include "solver/finite/rounds.h"

#include "solver/finite/modular.h"
#include "solver/finite/tables.h"
#include "solver/finite/vectors.h"

enum {
    FIRST_SLICE = 32,
    LEAST_ALLOWANCE = 16,
    GROWTH_PER_ROUND = 2,
    MAX_ROUNDS = 48,
    // A table search needs about this many ticks for each instance and slot to fill a table once.
    TICKS_TO_FILL = 8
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
    MODULAR_SHARE = 4,
    VECTORS_SHARE = 8
};

struct rounds {
    struct finite_problem problem;
    const struct law *source, *target;
    struct magma *found;
    int round;
    int64_t slice;
    struct modular_cursor modular;
    struct vectors_cursor vectors;
    bool finished[FAMILY_COUNT][MAX_TABLE_SIZE + 1];
};

static enum progress combine(enum progress a, enum progress b) {
    if (a == PROGRESS_FOUND || b == PROGRESS_FOUND)
        return PROGRESS_FOUND;
    return a == PROGRESS_PAUSED ? a : b;
}

static bool make_plan(const struct rounds *rounds, const struct family *family, int size,
                      struct table_plan *plan) {
    *plan = (struct table_plan){{size, family->latin, 1}, family->aimed, 0};
    // Every other round restarts with the values shuffled.
    if (rounds->round % 2 == 1)
        plan->seed = 0x9e3779b9U * (rounds->round + 1);
    if (family->runs > 0) {
        int moved = size - family->fixed_points;
        plan->shape.period = moved / family->runs;
        if (plan->shape.period < 2 || moved % family->runs != 0)
            return false;
    }
    if (!assignment_count(rounds->source, size))
        return false;
    // Every table refutes x = y.
    return family->aimed ? law_order(rounds->target) > 0
                         : assignment_count(rounds->target, size) > 0;
}

// A family that assumes nothing settles the size for all.
static void mark_finished(struct rounds *rounds, int index, int size) {
    bool assumes = families[index].latin || families[index].runs > 0;
    for (int i = 0; i < FAMILY_COUNT; i++)
        if (i == index || !assumes)
            rounds->finished[i][size] = true;
}

// The n-th unfinished size gets an n-th of the family's share, if that is enough to be of use.
static enum progress run_family(struct rounds *rounds, int index) {
    const struct family *family = &families[index];
    struct budget *budget = rounds->problem.budget;
    int rank = 0;
    for (int size = 2; size <= MAX_TABLE_SIZE; size++) {
        struct table_plan plan;
        if (rounds->finished[index][size] || !make_plan(rounds, family, size, &plan))
            continue;
        int64_t allowance = rounds->slice * family->share / WHOLE_SHARE / (rank + 1);
        int64_t needed = (int64_t)assignment_count(rounds->source, size) / plan.shape.period *
                         rounds->problem.source.slot_count * TICKS_TO_FILL / TICKS_PER_WORK;
        if (allowance < needed + LEAST_ALLOWANCE || budget_spent(budget))
            return PROGRESS_PAUSED;
        int64_t outer = budget_open(budget, allowance);
        enum progress progress = tables_search(&rounds->problem, plan, rounds->found);
        budget_close(budget, outer);
        if (progress == PROGRESS_FOUND)
            return progress;
        if (progress == PROGRESS_PAUSED)
            rank++;
        else
            mark_finished(rounds, index, size);
    }
    return rank > 0 ? PROGRESS_PAUSED : PROGRESS_EXHAUSTED;
}

static enum progress run_modular(struct rounds *rounds) {
    struct budget *budget = rounds->problem.budget;
    int64_t outer = budget_open(budget, rounds->slice * MODULAR_SHARE / WHOLE_SHARE);
    enum progress progress = modular_search(&rounds->problem, &rounds->modular, rounds->found);
    budget_close(budget, outer);
    return progress;
}

static enum progress run_vectors(struct rounds *rounds) {
    struct budget *budget = rounds->problem.budget;
    int64_t outer = budget_open(budget, rounds->slice * VECTORS_SHARE / WHOLE_SHARE);
    enum progress progress =
        vectors_search(&rounds->problem, rounds->source, &rounds->vectors, rounds->found);
    budget_close(budget, outer);
    return progress;
}

static enum progress run_round(struct rounds *rounds) {
    enum progress progress = run_modular(rounds);
    for (int i = 0; i < FAMILY_COUNT && progress != PROGRESS_FOUND; i++)
        progress = combine(progress, run_family(rounds, i));
    return progress == PROGRESS_FOUND ? progress : combine(progress, run_vectors(rounds));
}

enum progress rounds_search(const struct law *source, const struct law *target,
                            struct budget *budget, struct magma *found) {
    struct rounds rounds = {
        .problem.budget = budget, .source = source, .target = target, .found = found};
    circuit_build(&rounds.problem.source, source);
    circuit_build(&rounds.problem.target, target);
    if (rounds.problem.target.sides[LEFT] == rounds.problem.target.sides[RIGHT])
        return PROGRESS_EXHAUSTED;
    enum progress progress = PROGRESS_PAUSED;
    rounds.slice = FIRST_SLICE;
    while (progress == PROGRESS_PAUSED && rounds.round < MAX_ROUNDS && !budget_spent(budget)) {
        progress = run_round(&rounds);
        rounds.round++;
        rounds.slice *= GROWTH_PER_ROUND;
    }
    return progress;
}
