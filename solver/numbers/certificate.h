// A model on numbers as Lean. A fixed prelude proves the evaluation by cases sound, and the kernel
// runs it along the splits that the checker has chosen.
#pragma once

#include "solver/frame/question.h"
#include "solver/numbers/model.h"

// Checks the model against the request's laws, and returns the certificate for the caller to free,
// or NULL if the check fails. The opening comment is taken from the question's answer.
char *number_model_certificate(const struct number_model *model, struct question *question);
