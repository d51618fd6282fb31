// A finite countermodel as Lean. A fixed prelude proves a checker sound, and the kernel runs it on
// the source law: on coefficients for an operation modulo n, on bit sets of assignments for a
// table.
#pragma once

#include "solver/finite/magma.h"
#include "solver/frame/answer.h"

// The opening comment is taken from `described`. The caller frees the text.
char *magma_certificate(const struct magma *magma, const struct law *source,
                        const struct law *target, const struct solver_answer *described);
