// Counters: operations on the natural numbers in which x·y is a small step from x or from y, or a
// small constant. Residues hold a finite state. A SAT solver chooses a formula for each region of
// a grid. It starts from the laws' instances among the first few numbers, and each counterexample
// to its choice adds a clause.
#pragma once

#include "solver/finite/problem.h"
#include "solver/numbers/model.h"

// Two pairs (x, y) lie in one region if the grid does not tell them apart.
struct counter_grid {
    int thresholds[2]; // by side: the numbers below it are told apart
    int modulus;       // and so are the residues
    int distance;      // and the differences x − y, from -distance to distance
    int step;          // the largest
};

// NULL if the laws are too large for the grid.
struct counter *counter_new(struct finite_problem *problem, struct counter_grid grid);
void counter_free(struct counter *counter);

// Goes on until the allowance is spent. A model that it finds settles the problem.
enum progress counter_search(struct counter *counter, struct number_model *found);
