// What a request asks of the schedule: which stages run, with how much work, under which tuning.
#pragma once

#include "solver/frame/method.h"

enum {
    MAX_STAGES = 64
};

struct planned_stage {
    enum method method;
    const struct method_module *module;
    struct stage stage;
};

struct stage_plan {
    struct tuning tuning;
    int count;
    struct planned_stage stages[MAX_STAGES];
};

// Fails on an unknown stage or a bad setting.
bool stage_plan_make(struct stage_plan *plan, const struct solver_request *request,
                     struct error *error);
// The stages that search a generalisation of a request's law.
void stage_plan_for_generalisation(struct stage_plan *plan, const struct solver_request *request);
