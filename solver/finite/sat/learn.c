#include "solver/finite/sat/internal.h"

#include <assert.h>

enum {
    UNMARKED,
    IMPLIED, // in the clause, or implied by its literals
    NEEDED,
    MAX_MINIMISING_DEPTH = 40,
    TICKS_PER_LITERAL = 4
};

static void mark(struct sat *sat, sat_literal literal, int how) {
    sat_variable_of(sat, literal)->mark = how;
    sat->marked[sat->marked_count++] = literal >> 1;
}

// The false literals of a variable's reason. `single` is room for one.
static const sat_literal *causes(struct sat *sat, const struct sat_variable *variable,
                                 sat_literal *single, int *count) {
    assert(variable->reason != SAT_DECIDED);
    if (variable->reason < 0) {
        *single = ~variable->reason;
        *count = 1;
        return single;
    }
    struct sat_clause *clause = sat_clause_at(sat, variable->reason);
    *count = clause->length - 1;
    return clause->literals + 1;
}

// Resolves until one literal of the last level is left, which comes first.
static void resolve(struct sat *sat, const sat_literal *literals, int count) {
    int open = 0, at = sat->trail_length;
    sat_literal single;
    sat->learnt_length = 1;
    while (true) {
        sat->ticks += TICKS_PER_LITERAL * count;
        for (int i = 0; i < count; i++) {
            const struct sat_variable *variable = sat_variable_of(sat, literals[i]);
            if (variable->mark != UNMARKED || variable->level == 0)
                continue;
            mark(sat, literals[i], IMPLIED);
            sat_bump(sat, literals[i] >> 1);
            if (variable->level == sat->level)
                open++;
            else
                sat->learnt[sat->learnt_length++] = literals[i];
        }
        const struct sat_variable *last;
        do
            last = sat_variable_of(sat, sat->trail[--at]);
        while (last->mark == UNMARKED);
        if (--open == 0)
            break;
        if (last->reason >= 0)
            sat_clause_at(sat, last->reason)->used = true;
        literals = causes(sat, last, &single, &count);
    }
    sat->learnt[0] = sat_not(sat->trail[at]);
}

static bool is_redundant(struct sat *sat, const struct sat_variable *variable, int depth) {
    if (variable->reason == SAT_DECIDED || depth > MAX_MINIMISING_DEPTH ||
        sat->level_stamps[variable->level] != sat->conflicts)
        return false;
    sat_literal single;
    int count;
    const sat_literal *literals = causes(sat, variable, &single, &count);
    for (int i = 0; i < count; i++) {
        const struct sat_variable *cause = sat_variable_of(sat, literals[i]);
        sat->ticks += TICKS_PER_LITERAL;
        if (cause->level == 0)
            continue;
        if (cause->mark == UNMARKED) {
            bool redundant = is_redundant(sat, cause, depth + 1);
            if (cause->mark == UNMARKED)
                mark(sat, literals[i], redundant ? IMPLIED : NEEDED);
        }
        if (cause->mark == NEEDED)
            return false;
    }
    return true;
}

// Leaves out the literals that the others imply, and returns the glue.
static int minimise(struct sat *sat) {
    int glue = 1, kept = 1;
    for (int i = 1; i < sat->learnt_length; i++) {
        int64_t *stamp = &sat->level_stamps[sat_variable_of(sat, sat->learnt[i])->level];
        glue += *stamp != sat->conflicts;
        *stamp = sat->conflicts;
    }
    for (int i = 1; i < sat->learnt_length; i++)
        if (!is_redundant(sat, sat_variable_of(sat, sat->learnt[i]), 0))
            sat->learnt[kept++] = sat->learnt[i];
    sat->learnt_length = kept;
    while (sat->marked_count > 0)
        sat->variables[sat->marked[--sat->marked_count]].mark = UNMARKED;
    return glue;
}

int sat_learn(struct sat *sat, const sat_literal conflict[], int count) {
    sat->conflicts++;
    resolve(sat, conflict, count);
    int glue = minimise(sat), level = 0;
    sat_literal *learnt = sat->learnt;
    for (int i = 1; i < sat->learnt_length; i++) {
        sat_literal literal = learnt[i];
        if (sat_variable_of(sat, literal)->level <= level)
            continue;
        level = sat_variable_of(sat, literal)->level;
        learnt[i] = learnt[1];
        learnt[1] = literal;
    }
    sat_backtrack(sat, level);
    bool unit = sat->learnt_length == 1;
    sat_assign(sat, learnt[0],
               unit ? SAT_DECIDED : sat_attach(sat, learnt, sat->learnt_length, glue));
    return glue;
}
