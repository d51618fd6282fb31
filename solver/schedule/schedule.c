#include "solver/schedule/schedule.h"

#include "common/memory.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

enum {
    BYTES_UNIT = 1000,
    DELAYED_PART = 8
};

struct running_stage {
    const struct planned_stage *planned;
    void *state;
    struct stage_report *report; // NULL before its first turn
    enum failure failure;        // of its last turn
    int64_t credit; // work that it was granted and has not done; negative after a long step
    bool over;
};

struct stage_schedule {
    struct question *question;
    struct stage_plan plan;
    struct running_stage stages[MAX_STAGES];
    struct stage_report *reports;
    size_t report_count;
    bool models_ruled_out;
    int lap, next; // lap 0 is the opening
    int64_t unit;  // the work that a stage gets in this lap for each unit of its share

    struct solver_answer best;
    const struct running_stage *decider;
    int64_t last_work; // once there is a verdict, the work at which to stop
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

// The work at which to stop looking for a shorter certificate.
static int64_t last_work_for(const struct question *question, const struct solver_answer *best) {
    int64_t work = question->budget.work;
    int64_t excess =
        (int64_t)strlen(best->certificate) - (int64_t)question_small_certificate(question);
    if (best->verdict != VERDICT_FALSE || excess <= 0)
        return work;
    if (question->request.countermodel_fit)
        return INT64_MAX;
    return work + question->tuning.shrink_work * (int64_t)WORK_UNIT +
           excess * question->tuning.shrink_rate * WORK_UNIT / BYTES_UNIT;
}

static void take_verdict(struct stage_schedule *schedule, const struct running_stage *running) {
    struct question *question = schedule->question;
    assert(question->answer.verdict != VERDICT_NONE && question->answer.certificate);
    if (!solver_answer_keep_shorter(&schedule->best, &question->answer))
        return;
    int64_t last = last_work_for(question, &schedule->best);
    schedule->last_work = last < schedule->last_work ? last : schedule->last_work;
    schedule->decider = running;
}

static void take_turn(struct stage_schedule *schedule, struct running_stage *running,
                      int64_t allowance) {
    const struct solver_request *request = &schedule->question->request;
    struct budget *budget = &schedule->question->budget;
    if (request->watch)
        request->watch(request->watcher, running->planned->stage.name, schedule->lap);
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
        take_verdict(schedule, running);
}

static bool is_open(const struct stage_schedule *schedule, const struct running_stage *running) {
    bool proves = running->planned->module->abilities & FINDS_PROOFS;
    return !running->over && (proves ? !schedule->decider : !schedule->models_ruled_out);
}

static bool is_over(const struct stage_schedule *schedule) {
    bool open = false;
    for (int i = 0; i < schedule->plan.count; i++)
        open |= is_open(schedule, &schedule->stages[i]) &&
                (schedule->lap == 0 || schedule->plan.stages[i].stage.work);
    return !open || schedule->question->budget.work >= schedule->last_work;
}

static int64_t allowance_of(const struct stage_schedule *schedule, const struct stage *stage) {
    if (schedule->lap == 0)
        return stage->opening * (int64_t)WORK_UNIT;
    if (schedule->decider && stage->shrinking && stage->work)
        return stage->shrinking * schedule->unit;
    bool early =
        schedule->question->budget.work < schedule->plan.tuning.early_work * (int64_t)WORK_UNIT;
    int64_t allowance = (early && stage->early ? stage->early : stage->work) * schedule->unit;
    bool delayed =
        schedule->decider || schedule->question->budget.work < stage->delay * (int64_t)WORK_UNIT;
    return delayed ? (allowance + DELAYED_PART - 1) / DELAYED_PART : allowance;
}

// Starting a stage, and coming back to it, cost more than its count of work shows.
static int64_t shortest_turn(const struct stage_schedule *schedule) {
    return schedule->lap ? schedule->plan.tuning.shortest_turn : 1;
}

static void move_on(struct stage_schedule *schedule) {
    const struct tuning *tuning = &schedule->plan.tuning;
    if (++schedule->next < schedule->plan.count)
        return;
    schedule->next = 0;
    schedule->unit =
        schedule->lap++ ? schedule->unit * (100 + tuning->lap_growth) / 100 : tuning->first_lap;
    schedule->unit = schedule->unit < tuning->longest_lap ? schedule->unit : tuning->longest_lap;
}

struct stage_schedule *stage_schedule_new(const struct solver_request *request,
                                          const struct stage_plan *plan) {
    struct stage_schedule *schedule = memory_zeroed(1, sizeof *schedule);
    schedule->plan = *plan;
    schedule->question = question_new(request);
    schedule->question->tuning = plan->tuning;
    schedule->reports = memory_zeroed(MAX_STAGES, sizeof *schedule->reports);
    schedule->last_work = INT64_MAX;
    for (int i = 0; i < plan->count; i++)
        schedule->stages[i].planned = &schedule->plan.stages[i];
    return schedule;
}

bool stage_schedule_run(struct stage_schedule *schedule, struct budget *budget) {
    struct budget *own = &schedule->question->budget;
    own->deadline = budget->deadline;
    for (; !is_over(schedule) && !budget_spent(budget); move_on(schedule)) {
        struct running_stage *running = &schedule->stages[schedule->next];
        int64_t before = own->work;
        running->credit += allowance_of(schedule, &running->planned->stage);
        if (running->credit < shortest_turn(schedule) || !is_open(schedule, running))
            continue;
        take_turn(schedule, running, running->credit);
        running->credit -= own->work - before;
        budget->work += own->work - before;
        own->timed_out = budget->timed_out = clock_seconds() >= budget->deadline;
    }
    return is_over(schedule);
}

bool stage_schedule_has_verdict(const struct stage_schedule *schedule) {
    return schedule->decider;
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

static struct solver_answer take_answer(struct stage_schedule *schedule, bool finished) {
    struct question *question = schedule->question;
    struct solver_answer answer = schedule->best;
    const struct running_stage *telling = telling_stage(schedule);
    answer.method = schedule->decider ? telling->planned->method : question->request.method;
    answer.timed_out = !schedule->decider && !finished;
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
    question->fault = NULL;
    return answer;
}

// As if the stages that found one had run out of time.
static void withdraw_verdict(struct stage_schedule *schedule) {
    solver_answer_free(&schedule->best);
    schedule->decider = NULL;
    for (int i = 0; i < schedule->plan.count; i++) {
        struct running_stage *running = &schedule->stages[i];
        if (running->report && !running->failure) {
            running->failure = FAILURE_OUT_OF_WORK;
            running->report->outcome = failure_cause(running->failure);
        }
    }
}

struct solver_answer stage_schedule_end(struct stage_schedule *schedule) {
    const struct question *question = schedule->question;
    bool premature = question->request.provisional && schedule->decider &&
                     question->budget.timed_out && question->budget.work < schedule->last_work;
    bool finished = !premature && is_over(schedule);
    if (premature)
        withdraw_verdict(schedule);
    for (int i = 0; i < schedule->plan.count; i++)
        end_stage(&schedule->stages[i]);
    struct solver_answer answer = take_answer(schedule, finished);
    question_free(schedule->question);
    free(schedule);
    return answer;
}
