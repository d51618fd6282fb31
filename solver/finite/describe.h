// A finite countermodel in words, for people to read.
#pragma once

#include "solver/finite/magma.h"
#include "solver/frame/answer.h"

// Fills in the answer's carrier, rules and witness.
void magma_describe(struct solver_answer *answer, const struct magma *magma,
                    const struct law *target);
