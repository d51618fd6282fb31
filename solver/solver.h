// From two laws to a certificate. The solver touches no file or socket, and its inner allowances
// count work: the same request gives the same bytes on any machine, unless the deadline cuts in.
#pragma once

#include "solver/frame/answer.h"
#include "solver/frame/request.h"
#include "solver/schedule/settings.h"

// Refuses an unknown stage and a bad setting, and names the valid ones.
bool solver_check(const struct solver_request *request, struct error *error);

// For a request that passes the check. The caller frees the answer with `solver_answer_free`.
struct solver_answer solver_solve(const struct solver_request *request);
