// The check by new Lean processes, which share nothing with another certificate.
#pragma once

#include "judge-client/native/scratch.h"

// `audit` is Audit.lean, compiled. Fails as a back end's `check` does.
bool cold_check(struct scratch scratch, const struct text *audit,
                const struct judge_options *options, const struct judge_request *request,
                struct findings *findings, struct error *error);
