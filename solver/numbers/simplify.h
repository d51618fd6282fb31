// Makes a countermodel shorter to read and to check.
#pragma once

#include "solver/finite/problem.h"
#include "solver/numbers/model.h"

// Whether the checker proves the sources, and the target fails at the witness.
bool number_model_settles(const struct number_model *model, const struct finite_problem *problem);
// Drops each rule and each test without which the model still settles the problem.
void number_model_simplify(struct number_model *model, const struct finite_problem *problem);
