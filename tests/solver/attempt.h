// What the solver's tests share.
#pragma once

#include "solver/trees/inference/proof.h"
#include "solver/trees/search/search.h"
#include "tests/laws.h"

// A search for `law => x = y` that has begun on the law as written. One at a time.
struct search *attempt_new(const char *law, enum carrier carrier, enum measure measure);
// The same once completion has found its model, by size.
struct search *attempt_finished(const char *law, enum carrier carrier, enum premises premises);
void attempt_free(struct search *search);

// Sets a field of the proof to another value, and back.
void assert_refused_with(struct proof *proof, int32_t *field, int32_t value);
