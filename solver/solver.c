#include "solver/solver.h"

#include "common/memory.h"
#include "solver/schedule/schedule.h"

bool solver_check(const struct solver_request *request, struct error *error) {
    struct stage_plan plan;
    return stage_plan_make(&plan, request, error);
}

struct solver_answer solver_solve(const struct solver_request *request) {
    double started_at = clock_seconds();
    struct stage_plan plan;
    struct error error;
    if (!stage_plan_make(&plan, request, &error))
        return (struct solver_answer){.method = request->method,
                                      .cause = failure_cause(FAILURE_INAPPLICABLE),
                                      .fault = memory_string(error.message)};
    struct stage_schedule *schedule = stage_schedule_new(request, &plan);
    struct budget budget = budget_start(request->seconds);
    stage_schedule_run(schedule, &budget);
    struct solver_answer answer = stage_schedule_end(schedule);
    answer.seconds = clock_seconds() - started_at;
    return answer;
}
