#include "solver/finite/sat/internal.h"

#include "common/memory.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

enum {
    SAT_TICKS_PER_WORK = 320,
    TICKS_PER_NEW_CLAUSE = 40,
    REDUCTION_INTERVAL = 1000,
    REDUCTION_GROWTH = 50,
    MODE_INTERVAL = 1000,
    LONG_RUN = 256,
    AVERAGE_SCALE = 1 << 16
};

static void count_work(struct sat *sat) {
    sat->budget->work += sat->ticks / SAT_TICKS_PER_WORK;
    sat->ticks %= SAT_TICKS_PER_WORK;
}

static void *grown(void *block, size_t old_count, size_t count, size_t size) {
    block = memory_resize(block, count, size);
    memset((char *)block + old_count * size, 0, (count - old_count) * size);
    return block;
}

static void reserve(struct sat *sat, size_t count) {
    size_t old = sat->variable_capacity;
    sat->variable_capacity = count;
    sat->variables = grown(sat->variables, old, count, sizeof *sat->variables);
    sat->values = grown(sat->values, 2 * old, 2 * count, sizeof *sat->values);
    sat->watches = grown(sat->watches, 2 * old, 2 * count, sizeof *sat->watches);
    sat->level_stamps = grown(sat->level_stamps, old, count, sizeof *sat->level_stamps);
    int32_t **lists[] = {&sat->trail, &sat->level_starts, &sat->heap, &sat->learnt, &sat->marked};
    for (size_t i = 0; i < sizeof lists / sizeof *lists; i++)
        *lists[i] = memory_resize(*lists[i], count, sizeof(int32_t));
}

sat_literal sat_variables(struct sat *sat, int count) {
    int first = sat->variable_count;
    assert(count < INT32_MAX / 4 - first);
    sat->variable_count += count;
    if (sat->variable_count >= sat->variable_capacity)
        reserve(sat, sat->variable_count + sat->variable_count / 2 + 1);
    for (int v = first; v < sat->variable_count; v++) {
        sat->variables[v].phase = sat->variables[v].best_phase = 1;
        sat_enqueue_variable(sat, v);
    }
    sat->ticks += (int64_t)TICKS_PER_NEW_CLAUSE * count;
    return 2 * first;
}

struct sat *sat_new(struct budget *budget) {
    struct sat *sat = memory_zeroed(1, sizeof *sat);
    *sat = (struct sat){.budget = budget,
                        .bump = 1,
                        .next_reduction = REDUCTION_INTERVAL,
                        .next_mode = MODE_INTERVAL};
    sat_assign(sat, sat_variables(sat, 1), SAT_DECIDED);
    return sat;
}

void sat_free(struct sat *sat) {
    if (!sat)
        return;
    for (int i = 0; i < 2 * sat->variable_count; i++)
        free(sat->watches[i].items);
    void *blocks[] = {sat->variables,    sat->values, sat->watches, sat->arena,  sat->trail,
                      sat->level_starts, sat->heap,   sat->learnt,  sat->marked, sat->level_stamps};
    for (size_t i = 0; i < sizeof blocks / sizeof *blocks; i++)
        free(blocks[i]);
    free(sat);
}

void sat_add(struct sat *sat, const sat_literal literals[], int count) {
    sat_backtrack(sat, 0);
    sat->ticks += TICKS_PER_NEW_CLAUSE;
    count_work(sat);
    int kept = 0;
    for (int i = 0; i < count; i++) {
        assert(literals[i] >= 0 && literals[i] < 2 * sat->variable_count);
        int same = 0;
        while (same < kept && sat->learnt[same] >> 1 != literals[i] >> 1)
            same++;
        if (sat->values[literals[i]] > 0 || (same < kept && sat->learnt[same] != literals[i]))
            return;
        if (same == kept && sat->values[literals[i]] == 0)
            sat->learnt[kept++] = literals[i];
    }
    if (kept == 0)
        sat->unsatisfiable = true;
    else if (kept == 1)
        sat_assign(sat, sat->learnt[0], SAT_DECIDED);
    else
        sat_attach(sat, sat->learnt, kept, 0);
}

void sat_add_choice(struct sat *sat, const sat_literal literals[], int count) {
    sat_add(sat, literals, count);
    for (int i = 0; i < count; i++)
        for (int j = 0; j < i; j++)
            sat_add(sat, (sat_literal[]){sat_not(literals[i]), sat_not(literals[j])}, 2);
}

static bool runs_long(const struct sat *sat) {
    return sat->modes % 2 == 1;
}

// Luby's sequence 1, 1, 2, 1, 1, 2, 4, …, from index 1.
static int luby(int index) {
    int power = 1;
    while (2 * power <= index)
        power *= 2;
    return index == 2 * power - 1 ? power : luby(index - power + 1);
}

static bool should_restart(const struct sat *sat) {
    int64_t since = sat->conflicts - sat->last_restart;
    if (sat->conflicts >= sat->next_reduction)
        return true;
    if (runs_long(sat))
        return since >= (int64_t)LONG_RUN * luby(sat->long_runs + 1);
    return since >= 8 && 10 * sat->recent_glue > 11 * sat->usual_glue;
}

static void restart(struct sat *sat) {
    sat_backtrack(sat, 0);
    sat->last_restart = sat->conflicts;
    sat->long_runs += runs_long(sat);
    sat->best_length = 0;
    if (sat->conflicts >= sat->next_reduction) {
        sat_reduce(sat);
        sat->next_reduction =
            sat->conflicts + REDUCTION_INTERVAL + REDUCTION_GROWTH * ++sat->reductions;
    }
    if (sat->conflicts >= sat->next_mode)
        sat->next_mode = sat->conflicts + (int64_t)MODE_INTERVAL * (++sat->modes / 2 + 1);
}

static void handle_conflict(struct sat *sat, const sat_literal conflict[], int count) {
    int consistent = sat->level_starts[sat->level - 1];
    if (runs_long(sat) && consistent > sat->best_length) {
        sat->best_length = consistent;
        for (int i = 0; i < consistent; i++)
            sat_variable_of(sat, sat->trail[i])->best_phase = sat->trail[i] & 1;
        sat->ticks += consistent;
    }
    int64_t glue = (int64_t)AVERAGE_SCALE * sat_learn(sat, conflict, count);
    int64_t span = sat->conflicts < 4096 ? sat->conflicts : 4096;
    sat->recent_glue += (glue - sat->recent_glue) / 32;
    sat->usual_glue += (glue - sat->usual_glue) / span;
    sat->bump /= runs_long(sat) ? 0.95 : 0.9;
}

enum sat_result sat_solve(struct sat *sat) {
    while (!sat->unsatisfiable) {
        count_work(sat);
        if (budget_spent(sat->budget))
            return SAT_PAUSED;
        int count;
        const sat_literal *conflict = sat_propagate(sat, &count);
        if (conflict && sat->level == 0) {
            sat->unsatisfiable = true;
        } else if (conflict) {
            handle_conflict(sat, conflict, count);
        } else if (should_restart(sat)) {
            restart(sat);
        } else {
            int next = sat_next_variable(sat);
            if (next == 0)
                return SAT_SATISFIED;
            const struct sat_variable *variable = &sat->variables[next];
            sat->level_starts[sat->level++] = sat->trail_length;
            sat_assign(sat, 2 * next + (runs_long(sat) ? variable->best_phase : variable->phase),
                       SAT_DECIDED);
        }
    }
    return SAT_UNSATISFIABLE;
}

bool sat_holds(const struct sat *sat, sat_literal literal) {
    assert(sat->values[literal] != 0);
    return sat->values[literal] > 0;
}
