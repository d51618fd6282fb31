// A SAT solver by conflict-driven clause learning: two watched literals, first-UIP clauses, VSIDS,
// and restarts that alternate between Glucose's rule and long runs towards the best assignment yet,
// as in CaDiCaL. It counts work instead of time, so that a search repeats on any machine, and it
// can be paused and given more clauses without losing what it has learnt.
#pragma once

#include "solver/frame/budget.h"

// A variable's literal is even, and the next number is its negation.
typedef int32_t sat_literal;

enum {
    SAT_TRUE = 0,
    SAT_FALSE = 1
};

enum sat_result {
    SAT_SATISFIED,
    SAT_UNSATISFIABLE,
    SAT_PAUSED // the allowance is spent
};

struct sat *sat_new(struct budget *budget);
void sat_free(struct sat *sat);

// Makes so many variables, and returns the first one's literal.
sat_literal sat_variables(struct sat *sat, int count);
// Adds a clause. It forgets the last solution.
void sat_add(struct sat *sat, const sat_literal literals[], int count);
// Adds that exactly one of the literals holds.
void sat_add_choice(struct sat *sat, const sat_literal literals[], int count);

enum sat_result sat_solve(struct sat *sat);
// After SAT_SATISFIED.
bool sat_holds(const struct sat *sat, sat_literal literal);

static inline sat_literal sat_not(sat_literal literal) {
    return literal ^ 1;
}

// The literal of a variable made in one call with `first`.
static inline sat_literal sat_nth(sat_literal first, int index) {
    return first + 2 * index;
}
