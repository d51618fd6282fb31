// The Lean files of a result: an answer of `solve`, or a row of a store's results with its
// certificate's text added as `certificate` or `lean`.
#pragma once

#include "common/json.h"
#include "display/lean_file.h"

// What a result's certificate claims. That is about the problem as it was solved, which another row
// may have worded. The request points into this struct and into the result.
struct stated_result {
    struct law source, target;
    struct judge_request request;
};

// After success the caller frees the request's conditions.
bool stated_result_read(struct stated_result *stated, const json_t *result, struct error *error);

// `finite_side` is NULL, or a result for finite magmas. If Lean has accepted both, and they make an
// Austin law, the standalone file proves that.
bool lean_result_print(struct text *out, enum lean_form form, const json_t *result,
                       const json_t *finite_side, struct error *error);
