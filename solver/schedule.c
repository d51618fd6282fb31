// The schedule: the planned stages take turns, in laps of growing work, until one decides.
#include "common/memory.h"
#include "solver/plan.h"
#include "solver/solver.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

enum {
    WORK_UNIT = 1000
};

static const int64_t largest_unit = INT64_C(1) << 40;

struct running_stage {
    const struct planned_stage *planned;
    void *state;
    struct stage_report *report; // NULL before its first turn
    enum failure failure;        // of its last turn
    bool over;
};

struct stage_schedule {
    struct question *question;
    struct stage_plan plan;
    struct running_stage stages[MAX_STAGES];
    struct stage_report *reports;
    size_t report_count;
    bool models_ruled_out;
    const struct running_stage *decider;
};

static bool can_take(const struct method_module *module, const struct conditions *conditions) {
    return (!conditions->assumed_count || module->abilities & TAKES_ASSUMED) &&
           (!conditions->finite || module->abilities & TAKES_FINITE);
}

static void begin_stage(struct stage_schedule *schedule, struct running_stage *running) {
    const struct planned_stage *planned = running->planned;
    running->report = &schedule->reports[schedule->report_count++];
    *running->report =
        (struct stage_report){planned->stage.name, .method = method_name(planned->method)};
    if (can_take(planned->module, &schedule->question->request.conditions))
        running->state = planned->module->create(schedule->question, planned->stage.settings);
}

static void end_stage(struct running_stage *running) {
    const struct method_module *module = running->planned->module;
    if (running->state && module->explain)
        module->explain(running->state, running->report);
    if (running->state)
        module->free(running->state);
    running->state = NULL;
    running->over = true;
}

static void take_turn(struct stage_schedule *schedule, struct running_stage *running, int lap,
                      int64_t allowance) {
    const struct solver_request *request = &schedule->question->request;
    struct budget *budget = &schedule->question->budget;
    if (request->watch)
        request->watch(request->watcher, running->planned->stage.name, lap);
    double started_at = clock_seconds();
    int64_t work = budget->work, outer = budget_open(budget, allowance);
    if (!running->report)
        begin_stage(schedule, running);
    running->failure =
        running->state ? running->planned->module->run(running->state) : FAILURE_INAPPLICABLE;
    if (!running->state || !running->failure || !budget_spent(budget))
        end_stage(running);
    budget_close(budget, outer);

    running->report->laps++;
    running->report->work += budget->work - work;
    running->report->seconds += clock_seconds() - started_at;
    running->report->outcome = failure_cause(running->failure);
    schedule->models_ruled_out |= rules_out_models(running->failure);
    if (!running->failure)
        schedule->decider = running;
}

static bool is_open(const struct stage_schedule *schedule, const struct running_stage *running) {
    return !running->over &&
           (!schedule->models_ruled_out || running->planned->module->abilities & FINDS_PROOFS);
}

// Lap 0 is the opening. Returns whether a further lap has anything to do.
static bool run_lap(struct stage_schedule *schedule, int lap, int64_t unit) {
    bool more = false;
    for (int i = 0; i < schedule->plan.count; i++) {
        struct running_stage *running = &schedule->stages[i];
        const struct stage *stage = &running->planned->stage;
        int work = lap ? stage->work : stage->opening;
        if (schedule->decider || budget_spent(&schedule->question->budget))
            return false;
        if (work && is_open(schedule, running))
            take_turn(schedule, running, lap, work * unit);
        more |= stage->work && is_open(schedule, running);
    }
    return more;
}

// The stage that decided, or else the first with the most telling failure. NULL if none ran.
static const struct running_stage *telling_stage(const struct stage_schedule *schedule) {
    const struct running_stage *best = schedule->decider;
    for (int i = 0; i < schedule->plan.count && !schedule->decider; i++) {
        const struct running_stage *running = &schedule->stages[i];
        if (running->report && (!best || running->failure > best->failure))
            best = running;
    }
    return best;
}

static struct solver_answer take_answer(struct stage_schedule *schedule) {
    struct question *question = schedule->question;
    struct solver_answer answer = question->answer;
    const struct running_stage *telling = telling_stage(schedule);
    assert((answer.verdict != VERDICT_NONE) == (schedule->decider != NULL));
    answer.method = schedule->decider ? telling->planned->method : question->request.method;
    answer.timed_out = !schedule->decider && question->budget.timed_out;
    answer.stages = schedule->reports;
    answer.stage_count = schedule->report_count;
    answer.stage = telling ? telling->planned->stage.name : NULL;
    answer.fault = question->fault;
    if (!schedule->decider) {
        enum failure failure = telling ? telling->failure : FAILURE_INAPPLICABLE;
        if (answer.timed_out)
            failure = more_telling(failure, FAILURE_OUT_OF_WORK);
        answer.cause = failure_cause(answer.fault ? FAILURE_UNWRITTEN : failure);
    }
    question->answer = (struct solver_answer){0};
    question->fault = NULL;
    return answer;
}

struct solver_answer solver_solve(const struct solver_request *request) {
    double started_at = clock_seconds();
    struct stage_schedule schedule = {0};
    struct error error;
    if (!stage_plan_make(&schedule.plan, request, &error))
        return (struct solver_answer){.method = request->method,
                                      .cause = failure_cause(FAILURE_INAPPLICABLE),
                                      .fault = memory_string(error.message)};
    schedule.question = question_new(request);
    schedule.question->tuning = schedule.plan.tuning;
    schedule.reports = memory_zeroed(MAX_STAGES, sizeof *schedule.reports);
    for (int i = 0; i < schedule.plan.count; i++)
        schedule.stages[i].planned = &schedule.plan.stages[i];

    int64_t unit = WORK_UNIT;
    for (int lap = 0; run_lap(&schedule, lap, unit); lap++)
        if (lap > 0 && unit < largest_unit)
            unit *= schedule.plan.tuning.lap_growth;

    for (int i = 0; i < schedule.plan.count; i++)
        end_stage(&schedule.stages[i]);
    struct solver_answer answer = take_answer(&schedule);
    question_free(schedule.question);
    answer.seconds = clock_seconds() - started_at;
    return answer;
}
