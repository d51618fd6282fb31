// The method `numbers`: countermodels on the natural or the rational numbers that are affine on
// each of finitely many regions. A stage goes through its shapes from coarse to fine. A model
// leaves the solver only after the checker has proved the user's own laws of it.
#include "common/memory.h"
#include "solver/frame/method.h"
#include "solver/numbers/cases.h"
#include "solver/numbers/certificate.h"
#include "solver/numbers/counter.h"
#include "solver/numbers/fan.h"
#include "solver/numbers/notation.h"
#include "solver/numbers/simplify.h"

#include <stdlib.h>

// thresholds, modulus, distance, step
static const struct counter_grid grids[] = {
    {{0, 2}, 2, 0, 1}, {{2, 0}, 2, 0, 1}, {{1, 1}, 1, 1, 1}, {{2, 2}, 2, 0, 2}, {{0, 4}, 2, 0, 2},
    {{4, 0}, 2, 0, 2}, {{3, 3}, 1, 3, 2}, {{0, 3}, 3, 0, 2}, {{3, 0}, 3, 0, 2}, {{4, 4}, 2, 0, 2},
    {{2, 2}, 2, 3, 2}, {{4, 4}, 1, 4, 3}, {{3, 3}, 3, 0, 4}, {{0, 4}, 4, 0, 4}, {{4, 0}, 4, 0, 4},
    {{4, 4}, 2, 4, 3}, {{6, 6}, 2, 0, 4}, {{3, 3}, 3, 4, 4}, {{6, 6}, 3, 0, 5}, {{4, 4}, 4, 0, 5},
};

// rays, denominator, largest numerator
static const struct fan_shape fans[] = {
    {4, 2, 4}, {8, 1, 2},  {8, 2, 4},  {8, 2, 6},  {4, 12, 36},
    {8, 3, 9}, {16, 1, 2}, {8, 4, 12}, {16, 2, 4},
};

static const struct number_family {
    bool rational;
    int shape_count;
} counters = {false, sizeof grids / sizeof *grids}, cones = {true, sizeof fans / sizeof *fans};

// A model turns up much sooner than a shape is ruled out, so several shapes take turns.
enum {
    LANE_COUNT = 4,
    LANE_TURN = 2000
};

struct shape_lane {
    int shape;
    struct counter *counter;
    struct fan *fan; // both are NULL while the lane is idle
};

struct number_search {
    struct question *question;
    const struct number_family *family;
    struct finite_problem problem;
    int next_shape, next_lane;
    struct shape_lane lanes[LANE_COUNT];
    bool skipped; // a shape, for which the laws are too large
};

static void *create(struct question *question, const void *settings) {
    const struct solver_request *laws = &question->request;
    for (int i = 0; i <= laws->conditions.assumed_count; i++)
        if (hypothesis_at(laws->source, &laws->conditions, i)->variable_count > CASES_MAX_VARIABLES)
            return NULL;
    struct number_search *search = memory_zeroed(1, sizeof *search);
    *search = (struct number_search){.question = question, .family = settings};
    finite_problem_start(&search->problem, question);
    return search;
}

static bool is_busy(const struct shape_lane *lane) {
    return lane->counter || lane->fan;
}

static void leave_shape(struct shape_lane *lane) {
    counter_free(lane->counter);
    fan_free(lane->fan);
    *lane = (struct shape_lane){0};
}

static void destroy(void *state) {
    struct number_search *search = state;
    for (int i = 0; i < LANE_COUNT; i++)
        leave_shape(&search->lanes[i]);
    finite_problem_free(&search->problem);
    free(search);
}

// The coarsest that is not ruled out; or the number of shapes.
static int first_open_shape(const struct number_search *search) {
    int shape = search->next_shape;
    for (int i = 0; i < LANE_COUNT; i++)
        if (is_busy(&search->lanes[i]) && search->lanes[i].shape < shape)
            shape = search->lanes[i].shape;
    return shape;
}

static bool run_lane(struct number_search *search, struct shape_lane *lane,
                     struct number_model *found) {
    struct finite_problem *problem = &search->problem;
    if (!is_busy(lane) && search->next_shape < search->family->shape_count) {
        lane->shape = search->next_shape++;
        if (search->family->rational)
            lane->fan = fan_new(problem, fans[lane->shape]);
        else
            lane->counter = counter_new(problem, grids[lane->shape]);
        search->skipped |= !is_busy(lane);
    }
    if (!is_busy(lane))
        return false;
    int64_t outer = budget_open(problem->budget, LANE_TURN);
    enum progress progress =
        lane->fan ? fan_search(lane->fan, found) : counter_search(lane->counter, found);
    budget_close(problem->budget, outer);
    if (progress == PROGRESS_EXHAUSTED)
        leave_shape(lane);
    return progress == PROGRESS_FOUND;
}

static enum failure conclude(struct number_search *search, struct number_model *model) {
    struct question *question = search->question;
    struct solver_answer *answer = &question->answer;
    number_model_simplify(model, &search->problem);
    finite_problem_leave_witness(&search->problem, model->witness);
    if (search->problem.view->mirrored)
        number_model_mirror(model);
    number_model_describe(answer, model, question->request.target);
    answer->certificate = number_model_certificate(model, question);
    if (!answer->certificate) {
        solver_answer_free(answer);
        *answer = (struct solver_answer){0};
        return question_fault(question, "numbers: the checker refuses a model of %d rules",
                              model->rule_count);
    }
    answer->infinite = true;
    answer->verdict = VERDICT_FALSE;
    return FAILURE_NONE;
}

static enum failure run(void *state) {
    struct number_search *search = state;
    while (first_open_shape(search) < search->family->shape_count) {
        struct shape_lane *lane = &search->lanes[search->next_lane];
        struct number_model model;
        if (budget_spent(search->problem.budget))
            return FAILURE_OUT_OF_WORK;
        if (run_lane(search, lane, &model))
            return conclude(search, &model);
        search->next_lane = (search->next_lane + 1) % LANE_COUNT;
    }
    return FAILURE_EXHAUSTED;
}

static void explain(void *state, struct stage_report *report) {
    const struct number_search *search = state;
    int shape = first_open_shape(search);
    struct text out = {0};
    if (search->skipped)
        report->limit = "the size of the laws";
    if (shape == search->family->shape_count || search->question->answer.verdict != VERDICT_NONE)
        return;
    if (search->family->rational) {
        struct fan_shape fan = fans[shape];
        text_format(&out, "open: %d cones, with values in steps of 1/%d up to %d", fan.ray_count,
                    fan.denominator, fan.largest / fan.denominator);
    } else {
        struct counter_grid grid = grids[shape];
        bool mirrored = search->problem.view->mirrored;
        text_format(&out, "open: x below %d, y below %d, residues modulo %d, x − y up to %d",
                    grid.thresholds[mirrored], grid.thresholds[!mirrored], grid.modulus,
                    grid.distance);
    }
    report->obstacle = text_take(&out);
}

static const struct stage stages[] = {
    {"counters", "small steps on the natural numbers", .work = 8, .early = 4, .targeted = 200,
     .settings = &counters},
    {"cones", "linear on cones of rational numbers", .work = 10, .early = 3, .settings = &cones},
    {0}};

const struct method_module numbers_method = {stages, TAKES_ASSUMED, create, run, explain, destroy};
