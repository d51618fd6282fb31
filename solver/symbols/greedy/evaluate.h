// Computes in a model of the method `greedy`, from the strings that describe it.
#pragma once

#include "common/error.h"
#include "common/text.h"

// Appends the value of a term in the numbers from 0 to 31. Undefined products are born in the order
// in which the term needs them; the error's message then says so.
bool greedy_evaluate(struct text *value, const char *carrier, char *const *rules, size_t rule_count,
                     const char *term, struct error *error);
