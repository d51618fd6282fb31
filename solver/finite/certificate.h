// A finite countermodel as Lean. A fixed prelude proves a checker sound, and the kernel runs it on
// the source law: on coefficients for an operation modulo n, on bit sets of assignments for a
// table.
#pragma once

#include "solver/finite/magma.h"
#include "solver/frame/answer.h"
#include "solver/frame/request.h"

// The opening comment is taken from `described`. The caller frees the text.
char *magma_certificate(const struct magma *magma, const struct law *source,
                        const struct law *target, const struct solver_answer *described);
// The same for a request's source, target and conditions.
char *magma_certificate_for(const struct magma *magma, const struct solver_request *laws,
                            const struct solver_answer *described);
