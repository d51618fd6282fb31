// The schedule: a plan's stages take short turns, in laps, until one decides. A countermodel with a
// long certificate is then held while the other stages get a little more work to find a shorter.
#pragma once

#include "solver/schedule/plan.h"

// Borrows the request's laws.
struct stage_schedule *stage_schedule_new(const struct solver_request *request,
                                          const struct stage_plan *plan);

// Takes whole turns, until the budget is spent or the schedule is over. Returns whether it is over.
bool stage_schedule_run(struct stage_schedule *schedule, struct budget *budget);

bool stage_schedule_has_verdict(const struct stage_schedule *schedule);

// Frees the schedule. The caller frees the answer.
struct solver_answer stage_schedule_end(struct stage_schedule *schedule);
