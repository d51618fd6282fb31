// What the parts of the SAT solver share.
#pragma once

#include "solver/finite/sat/sat.h"

// Clauses lie one after another in `arena`, and are named by their offsets. The first two literals
// are the watched ones.
struct sat_clause {
    int32_t length;
    int16_t glue; // the number of decision levels in a learnt clause; 0 in a given one
    bool used, dropped;
    sat_literal literals[];
};

// A clause of two literals is not stored. As a reason it is `~other`, the complement of its false
// literal.
enum {
    SAT_HEADER_WORDS = 2,
    SAT_BINARY = -1,
    SAT_DECIDED = INT32_MAX
};

struct sat_watch {
    sat_literal blocker; // another literal of the clause
    int32_t clause;      // or SAT_BINARY
};

struct sat_watches {
    struct sat_watch *items;
    int32_t count, capacity;
};

struct sat_variable {
    double activity;
    int32_t level, reason;
    int32_t place; // in the heap, from 1; or 0
    // Signs, with 0 for true: the last, and that in the longest assignment without a conflict.
    uint8_t phase, best_phase;
    uint8_t mark;
};

struct sat {
    struct budget *budget;
    int64_t ticks; // not yet counted as work
    bool unsatisfiable;

    int variable_count, variable_capacity;
    struct sat_variable *variables;
    int8_t *values; // by literal: 1, -1, or 0 if open
    struct sat_watches *watches;

    int32_t *arena;
    int32_t arena_length, arena_capacity, first_learnt;

    sat_literal *trail;
    int32_t *level_starts;
    int trail_length, propagated, level;

    int32_t *heap; // of variables by activity, from index 1
    int heap_length;
    double bump;

    sat_literal conflict[2]; // if it is a clause of two
    sat_literal *learnt;
    int32_t *marked;
    int learnt_length, marked_count;
    int64_t *level_stamps;

    int64_t conflicts, last_restart, next_reduction, next_mode;
    int64_t recent_glue, usual_glue; // moving averages
    int reductions, modes, long_runs, best_length;
};

static inline struct sat_clause *sat_clause_at(const struct sat *sat, int32_t offset) {
    return (struct sat_clause *)(sat->arena + offset);
}

static inline struct sat_variable *sat_variable_of(const struct sat *sat, sat_literal literal) {
    return &sat->variables[literal >> 1];
}

// clauses.c
void sat_watch(struct sat *sat, sat_literal literal, struct sat_watch watch);
// Stores and watches a clause of two or more, and returns it as the reason for its first literal.
int32_t sat_attach(struct sat *sat, const sat_literal literals[], int count, int glue);
// Drops the less useful learnt clauses. No decision may stand.
void sat_reduce(struct sat *sat);

// trail.c
void sat_assign(struct sat *sat, sat_literal literal, int32_t reason);
// Returns the literals of a false clause and fills in their count, or returns NULL.
const sat_literal *sat_propagate(struct sat *sat, int *count);
void sat_backtrack(struct sat *sat, int level);
void sat_enqueue_variable(struct sat *sat, int variable);
void sat_bump(struct sat *sat, int variable);
// The most active open variable, or 0.
int sat_next_variable(struct sat *sat);

// learn.c: learns from a false clause, backjumps and asserts. Returns the new clause's glue.
int sat_learn(struct sat *sat, const sat_literal conflict[], int count);
