// From two laws to a certificate. The solver touches no file or socket, and its inner allowances
// count work: the same request gives the same bytes on any machine, unless the deadline cuts in.
#pragma once

#include "solver/frame/answer.h"
#include "solver/frame/request.h"

// Refuses an unknown stage and a bad setting, and names the valid ones.
bool solver_check(const struct solver_request *request, struct error *error);

// For a request that passes the check. The caller frees the answer with `solver_answer_free`.
struct solver_answer solver_solve(const struct solver_request *request);

// A name that a request's `tuning` can set: a constant, or a stage, whose value is its work in the
// first lap. Stages come in the order in which they run.
struct solver_setting {
    const char *name, *help;
    const char *method; // of a stage; NULL for a constant
    int fallback, minimum, maximum;
};

// False after the last.
bool solver_setting_at(int index, struct solver_setting *setting);
