#include "solver/finite/sat/internal.h"

#include <stddef.h>

enum {
    TICKS_PER_ASSIGNMENT = 12,
    TICKS_PER_CLAUSE = 6
};

static double activity_at(const struct sat *sat, int place) {
    return sat->variables[sat->heap[place]].activity;
}

static void put(struct sat *sat, int place, int variable) {
    sat->heap[place] = variable;
    sat->variables[variable].place = place;
}

static void sift_up(struct sat *sat, int place, int variable) {
    double activity = sat->variables[variable].activity;
    for (; place > 1 && activity_at(sat, place / 2) < activity; place /= 2)
        put(sat, place, sat->heap[place / 2]);
    put(sat, place, variable);
}

static void pop_heap(struct sat *sat) {
    sat->variables[sat->heap[1]].place = 0;
    int last = sat->heap[sat->heap_length--], place = 1;
    if (sat->heap_length == 0)
        return;
    for (int child = 2; child <= sat->heap_length; place = child, child *= 2) {
        child += child < sat->heap_length && activity_at(sat, child + 1) > activity_at(sat, child);
        if (activity_at(sat, child) <= sat->variables[last].activity)
            break;
        put(sat, place, sat->heap[child]);
        sat->ticks += 2;
    }
    put(sat, place, last);
}

void sat_enqueue_variable(struct sat *sat, int variable) {
    if (sat->variables[variable].place == 0)
        sift_up(sat, ++sat->heap_length, variable);
}

void sat_bump(struct sat *sat, int variable) {
    const double ceiling = 1e100;
    if ((sat->variables[variable].activity += sat->bump) > ceiling) {
        for (int v = 0; v < sat->variable_count; v++)
            sat->variables[v].activity /= ceiling;
        sat->bump /= ceiling;
    }
    if (sat->variables[variable].place > 0)
        sift_up(sat, sat->variables[variable].place, variable);
}

int sat_next_variable(struct sat *sat) {
    if (sat->trail_length == sat->variable_count)
        return 0;
    while (sat->values[2 * sat->heap[1]] != 0)
        pop_heap(sat);
    return sat->heap[1];
}

void sat_assign(struct sat *sat, sat_literal literal, int32_t reason) {
    struct sat_variable *variable = sat_variable_of(sat, literal);
    variable->level = sat->level;
    variable->reason = reason;
    variable->phase = literal & 1;
    sat->values[literal] = 1;
    sat->values[sat_not(literal)] = -1;
    sat->trail[sat->trail_length++] = literal;
}

void sat_backtrack(struct sat *sat, int level) {
    if (level >= sat->level)
        return;
    while (sat->trail_length > sat->level_starts[level]) {
        sat_literal literal = sat->trail[--sat->trail_length];
        sat->values[literal] = sat->values[sat_not(literal)] = 0;
        sat_enqueue_variable(sat, literal >> 1);
    }
    sat->propagated = sat->trail_length;
    sat->level = level;
}

// Moves a watch off a false literal if it can. If not, the blocker becomes the other watched one.
static bool move_watch(struct sat *sat, sat_literal false_literal, struct sat_watch *watch) {
    struct sat_clause *clause = sat_clause_at(sat, watch->clause);
    sat_literal *literals = clause->literals, other = literals[0] ^ literals[1] ^ false_literal;
    sat->ticks += TICKS_PER_CLAUSE;
    watch->blocker = other;
    if (sat->values[other] > 0)
        return false;
    int i = 2;
    while (i < clause->length && sat->values[literals[i]] < 0)
        i++;
    sat->ticks += i / 4;
    if (i < clause->length && sat->values[literals[i]] > 0) {
        watch->blocker = literals[i];
        return false;
    }
    literals[0] = other;
    literals[1] = false_literal;
    if (i == clause->length)
        return false;
    literals[1] = literals[i];
    literals[i] = false_literal;
    sat_watch(sat, literals[1], *watch);
    return true;
}

// Returns whether a clause has become false, and then leaves its watch in `failed`.
static bool visit_watches(struct sat *sat, sat_literal false_literal, struct sat_watch *failed) {
    struct sat_watches *list = &sat->watches[false_literal];
    struct sat_watch *items = list->items;
    const int8_t *values = sat->values;
    int kept = 0, count = list->count;
    bool conflict = false;
    sat->ticks += TICKS_PER_ASSIGNMENT + count;
    for (int i = 0; i < count; i++) {
        struct sat_watch watch = items[i];
        if (values[watch.blocker] <= 0 && !conflict) {
            bool binary = watch.clause == SAT_BINARY;
            if (!binary && move_watch(sat, false_literal, &watch))
                continue;
            if (values[watch.blocker] == 0)
                sat_assign(sat, watch.blocker, binary ? ~false_literal : watch.clause);
            else if ((conflict = values[watch.blocker] < 0))
                *failed = watch;
        }
        items[kept++] = watch;
    }
    list->count = kept;
    return conflict;
}

const sat_literal *sat_propagate(struct sat *sat, int *count) {
    while (sat->propagated < sat->trail_length) {
        sat_literal false_literal = sat_not(sat->trail[sat->propagated++]);
        struct sat_watch failed = {0};
        if (!visit_watches(sat, false_literal, &failed))
            continue;
        if (failed.clause != SAT_BINARY) {
            *count = sat_clause_at(sat, failed.clause)->length;
            return sat_clause_at(sat, failed.clause)->literals;
        }
        sat->conflict[0] = false_literal;
        sat->conflict[1] = failed.blocker;
        *count = 2;
        return sat->conflict;
    }
    return NULL;
}
