// From a countermodel for a general law to one for its instance.
#pragma once

#include "solver/frame/answer.h"

// The answer's certificate must prove `submission.goal`, for `general` and the same target. It
// gains a last step, which substitutes into that law. Fails if it has another form, or if `source`
// is not an instance.
bool specialise_certificate(struct solver_answer *answer, const struct law *general,
                            const struct law *source);
