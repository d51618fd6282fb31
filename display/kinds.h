// The kinds of model whose stored strings this folder reads itself.
#pragma once

#include "common/law.h"

#include <stddef.h>

// A model as a paper would state it. The lists end in NULL; see common/memory.h.
struct definition {
    char *elements;
    char *product; // the sentence before the cases, or NULL
    char **cases;  // rules, a formula, or the lines of a table
    char **notes;  // what the words and signs in the cases mean
};

// The law, with a name for each of its variables.
struct lettered_law {
    const struct law *law;
    char *const *letters;
};

// Appends the value of `term`. An error names the cause. After success the error is untouched, or
// its message tells why the value is not certain.
typedef bool model_evaluator(struct text *value, const char *carrier, char *const *rules,
                             size_t rule_count, const char *term, struct error *error);
// False, with nothing filled in, if the strings cannot be read.
typedef bool model_definer(struct definition *definition, const char *carrier, char *const *rules,
                           size_t rule_count, const struct lettered_law *law);

model_evaluator tree_model_evaluate, finite_model_evaluate;
model_definer tree_model_define, finite_model_define;
