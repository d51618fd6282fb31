// Continuous operations on the rationals that are linear on each cone of a fan. Its rays have
// small integer directions, and neighbouring ones span the lattice, so the operation is given by
// its values at those directions. They are found by backtracking, with the laws tried at sample
// points as soon as their products are known.
#pragma once

#include "solver/finite/problem.h"
#include "solver/numbers/model.h"

struct fan_shape {
    int ray_count;   // 4, 8 or 16
    int denominator; // of the values
    int largest;     // numerator, at a direction whose coordinates are at most 1
};

// NULL if the laws are too large.
struct fan *fan_new(struct finite_problem *problem, struct fan_shape shape);
void fan_free(struct fan *fan);

// Goes on until the allowance is spent. A model that it finds settles the problem.
enum progress fan_search(struct fan *fan, struct number_model *found);
