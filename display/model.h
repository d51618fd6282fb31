// A countermodel for people: its definition as a paper would give it, and products in it. All is
// read from the strings `carrier`, `rules` and `witness` of a result, so any store can be shown.
// `rules` is an array, or as SQL gives it, the JSON text of one.
#pragma once

#include "common/json.h"

// NULL if the result has no model. Else an object with `elements` and `product`, which are
// sentences, the lines `cases` and `notes`, `witness`, and `sides`, the values of the target's two
// sides. What a model lacks is null or empty. `letters`, which may be NULL, names the variables of
// the result's `law`.
json_t *model_definition(const json_t *result, char *const *letters);

// Appends the value of a term such as `g1*(g1*g0)`. After success the error's message is empty, or
// tells why the value is not certain.
bool model_value(struct text *value, const json_t *result, const char *term, struct error *error);
