// The check by new Lean processes, which see no other certificate.
#pragma once

#include "judge-client/native/scratch.h"

// The last problem, which another certificate is often for. Start with all zero.
struct cold {
    struct text problem, compiled_problem;
};

// `audit` is Audit.lean, compiled. Fails as a back end's `check` does.
bool cold_check(struct cold *cold, struct scratch scratch, const struct text *audit,
                const struct judge_options *options, const struct judge_request *request,
                struct findings *findings, struct error *error);
void cold_free(struct cold *cold);
