// Computes in a model of the method `symbols`, from the strings that describe it.
#pragma once

#include "common/error.h"
#include "common/text.h"

// Appends the normal form of a term in the generators and the model's symbols.
bool symbols_evaluate(struct text *value, const char *carrier, char *const *rules,
                      size_t rule_count, const char *term, struct error *error);
