// A model on numbers as people read it, and back. A rule reads
//
//     x·y = (y − x)/2  if x ≥ y and y ≥ 0
//     x·y = x + 1  if x ≥ 2 and x ≡ y + 1 (mod 3)
//     x·y = 0  otherwise
#pragma once

#include "solver/frame/answer.h"
#include "solver/numbers/model.h"

#define NATURALS_CARRIER "the natural numbers 0, 1, 2, …"
#define RATIONALS_CARRIER "the rational numbers"

// Fills in the answer's carrier, rules and witness.
void number_model_describe(struct solver_answer *answer, const struct number_model *model,
                           const struct law *target);
void fraction_print(struct text *out, struct fraction value);

// Appends the value of a term such as `(3 * -1/2)·0` in the model that these strings describe. An
// error names the cause.
bool numbers_evaluate(struct text *value, const char *carrier, char *const *rules,
                      size_t rule_count, const char *term, struct error *error);
