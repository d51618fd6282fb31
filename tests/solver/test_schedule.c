#include "tests/solver/attempt.h"

#include "solver/frame/fiber.h"
#include "solver/generalise/specialise.h"
#include "solver/schedule/schedule.h"
#include "solver/solver.h"
#include "solver/trees/search/complete.h"
#include "solver/trees/search/trace.h"

#include <stdlib.h>
#include <string.h>

static struct solver_answer solve(const char *source, struct solver_request request) {
    struct law laws[2] = {[1] = law_trivial()};
    struct error error;
    assert_true(law_parse(&laws[0], source, &error));
    request.source = &laws[0];
    request.target = &laws[1];
    request.seconds = 3600;
    assert_true(solver_check(&request, &error));
    struct solver_answer answer = solver_solve(&request);
    assert_null(answer.fault);
    return answer;
}

struct counting {
    int steps;
    bool timed_out;
};

static void count_to_a_million(void *context, struct budget *budget) {
    struct counting *counting = context;
    for (; counting->steps < 1000000 && !budget_spent(budget); counting->steps++)
        budget->work++;
    counting->timed_out = budget->timed_out;
}

static void a_fiber_goes_on_where_it_paused_and_is_told_when_it_is_given_up(void **state) {
    (void)state;
    struct counting counting = {0};
    struct fiber *fiber = fiber_new(count_to_a_million, &counting);
    struct budget budget = budget_start(3600);
    for (int turn = 1; turn <= 3; turn++) {
        budget.limit = 10000 * turn;
        assert_false(fiber_run(fiber, &budget));
        assert_in_range(budget.work, budget.limit, budget.limit + WORK_BETWEEN_LOOKS);
        assert_int_equal(counting.steps, budget.work);
    }
    fiber_free(fiber);
    assert_true(counting.timed_out);
    assert_int_equal(counting.steps, budget.work);
}

static void a_stage_does_the_same_work_however_its_turns_are_cut(void **state) {
    (void)state;
    const char *const cases[][2] = {
        {"E9337", "hits-height"}, {"E4916", "normal-trees"}, {"E21866", "descent"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        struct solver_request request = {.stage = cases[i][1],
                                         .tuning = "first_lap=1,lap_growth=0,shortest_turn=1"};
        struct solver_answer cut = solve(cases[i][0], request);
        request.tuning = "first_lap=1000000,longest_lap=1000000";
        struct solver_answer whole = solve(cases[i][0], request);
        assert_int_equal(cut.stage_count, 1);
        assert_true(cut.stages[0].laps > whole.stages[0].laps + 5);
        assert_int_equal(cut.stages[0].work, whole.stages[0].work);
        assert_string_equal(cut.certificate, whole.certificate);
        solver_answer_free(&cut);
        solver_answer_free(&whole);
    }
}

static void every_stage_has_a_name_of_its_own_and_a_setting_is_checked(void **state) {
    (void)state;
    struct solver_setting a, b;
    for (int i = 0; solver_setting_at(i, &a); i++)
        for (int j = 0; j < i && solver_setting_at(j, &b); j++)
            assert_string_not_equal(a.name, b.name);
    const char *const bad[] = {"lap_growth",    "lap_growth=", "lap_growth=-1", "lap_growth=2x",
                               "descent=1,x=2", "=3",          "first_lap=0"};
    struct error error;
    for (size_t i = 0; i < sizeof bad / sizeof *bad; i++)
        assert_false(solver_check(&(struct solver_request){.tuning = bad[i]}, &error));
    assert_true(solver_check(&(struct solver_request){.tuning = "descent=0,lap_growth=5"}, &error));
    assert_false(solver_check(&(struct solver_request){.stage = "lap_growth"}, &error));
    assert_non_null(strstr(error.message, "hits-height"));
    assert_false(
        solver_check(&(struct solver_request){.method = METHOD_TRACE, .stage = "hits"}, &error));
}

static void a_failed_stage_tells_its_limit_its_rules_and_its_counterexample(void **state) {
    (void)state;
    struct solver_answer answer = solve("E7755", (struct solver_request){.stage = "completion"});
    assert_int_equal(answer.verdict, VERDICT_NONE);
    assert_false(answer.timed_out);
    assert_string_equal(answer.cause, "diverging rules");
    assert_string_equal(answer.stages[0].limit, "the size of a rule");
    assert_non_null(strstr(answer.stages[0].rules[0], " → "));
    assert_non_null(strstr(answer.stages[0].obstacle, "a counterexample to the law"));
    solver_answer_free(&answer);
}

static void a_search_that_tried_its_candidates_does_not_say_that_it_does_not_apply(void **state) {
    (void)state;
    struct solver_answer answer = solve("x = y * z", (struct solver_request){.method = METHOD_CNF});
    assert_string_equal(answer.cause, "every candidate is refuted");
    solver_answer_free(&answer);
}

static int count_hopeless(enum carrier carrier) {
    struct search *search = attempt_new("E7755", carrier, MEASURE_SIZE);
    search->budget->limit = 100000;
    completion_search(
        search, &(struct settings){1, FROM_GENERALISATIONS, carrier, .premises = PREMISES_STEPS});
    int hopeless = 0;
    for (int i = 0; i < search->variants->generalisations.count; i++)
        hopeless += search->variants->hopeless_generalisations[i];
    attempt_free(search);
    return hopeless;
}

// It may rest on a circular derivation.
static void a_collapse_on_all_trees_leaves_a_generalisation_to_the_other_searches(void **state) {
    (void)state;
    assert_true(count_hopeless(CARRIER_NORMAL_TREES) > 0);
    assert_int_equal(count_hopeless(CARRIER_ALL_TREES), 0);
}

static void a_proof_that_cannot_be_written_is_a_fault(void **state) {
    (void)state;
    struct search *search = attempt_new("E7755", CARRIER_ALL_TREES, MEASURE_SIZE);
    struct clause rule; // without premises it is no model
    assert_true(trace_rule(&rule, &search->laws->clause, 0));
    presentation_add(&search->candidate.presentation, &rule);
    candidate_reset(&search->candidate);
    assert_int_equal(search_conclude(search), FAILURE_UNWRITTEN);
    assert_non_null(strstr(search->question->fault, "is refused"));
    assert_null(search->answer.certificate);
    attempt_free(search);
}

static void a_long_countermodel_gives_way_to_one_that_fits(void **state) {
    (void)state;
    struct solver_request request = {
        .tuning = "all-trees=0,normal-trees=0,descent=1,shrink_work=0,shrink_rate=0"};
    struct solver_answer first = solve("E9680", request);
    request.countermodel_fit = strlen(first.certificate) - 1;
    struct solver_answer fitting = solve("E9680", request);
    assert_true(strlen(fitting.certificate) <= request.countermodel_fit);
    solver_answer_free(&first);
    solver_answer_free(&fitting);
}

static void looking_ahead_shortens_a_proof(void **state) {
    (void)state;
    const char *law = "x = ((y*x)*(y*(x*z)))*(y*z)";
    struct solver_request request = {.stage = "hits-height",
                                     .tuning = "small_certificate=0,lookahead=0"};
    struct solver_answer plain = solve(law, request);
    request.tuning = "small_certificate=0";
    struct solver_answer shorter = solve(law, request);
    assert_true(strlen(shorter.certificate) + 500 < strlen(plain.certificate));
    solver_answer_free(&plain);
    solver_answer_free(&shorter);
}

// The deadline comes at the first turn after a verdict.
static struct solver_answer solve_until_a_verdict(bool provisional, const char *tuning) {
    struct law source = parsed("E7755"), target = law_trivial();
    struct solver_request request = {&source, &target, .seconds = 3600, .tuning = tuning,
                                     .provisional = provisional};
    struct stage_plan plan;
    struct error error;
    assert_true(stage_plan_make(&plan, &request, &error));
    struct stage_schedule *schedule = stage_schedule_new(&request, &plan);
    struct budget budget = budget_start(3600);
    while (!stage_schedule_has_verdict(schedule)) {
        budget.limit = budget.work + 1;
        stage_schedule_run(schedule, &budget);
    }
    budget = (struct budget){.limit = INT64_MAX, .next_look = INT64_MAX};
    stage_schedule_run(schedule, &budget);
    return stage_schedule_end(schedule);
}

static void only_a_provisional_search_holds_back_what_it_had_no_time_to_shorten(void **state) {
    (void)state;
    struct solver_answer answers[] = {solve_until_a_verdict(false, "small_certificate=0"),
                                      solve_until_a_verdict(true, NULL),
                                      solve_until_a_verdict(true, "small_certificate=0")};
    assert_int_equal(answers[0].verdict, VERDICT_FALSE);
    assert_int_equal(answers[1].verdict, VERDICT_FALSE);
    assert_int_equal(answers[2].verdict, VERDICT_NONE);
    assert_null(answers[2].certificate);
    assert_true(answers[2].timed_out);
    assert_string_equal(answers[2].cause, failure_cause(FAILURE_OUT_OF_WORK));
    for (int i = 0; i < 3; i++)
        solver_answer_free(&answers[i]);
}

static void a_generalisations_verdict_never_waits_for_another_turn(void **state) {
    (void)state;
    const char *law = "x = y * (y * ((((w * y) * x) * (x * x)) * y))";
    struct solver_request request = {.method = METHOD_GENERALISE};
    struct solver_answer at_once = solve(law, request);
    request.tuning = "small_certificate=0,lookahead=0,shrink_work=100";
    struct solver_answer shortened = solve(law, request);
    assert_true(shortened.stages[0].work > at_once.stages[0].work + 50 * WORK_UNIT);
    assert_int_equal(shortened.stages[0].laps, at_once.stages[0].laps);
    solver_answer_free(&at_once);
    solver_answer_free(&shortened);
}

static void a_law_gets_the_model_of_a_generalisation_two_steps_away(void **state) {
    (void)state;
    // E7755 with (w * y) * x for z.
    const char *law = "x = y * (y * ((((w * y) * x) * (x * x)) * y))";
    struct solver_answer answer = solve(law, (struct solver_request){.method = METHOD_GENERALISE});
    assert_int_equal(answer.verdict, VERDICT_FALSE);
    assert_non_null(strstr(answer.certificate, "theorem goal:StrongGoal"));
    assert_non_null(answer.stages[0].rules);

    struct law general, other;
    struct error error;
    assert_true(law_parse(&general, "E7755", &error) && law_parse(&other, "E4916", &error));
    assert_false(specialise_certificate(&answer, &general, &other));
    solver_answer_free(&answer);
}

static void a_search_of_generalisations_can_be_given_up_at_any_point(void **state) {
    (void)state;
    struct law source, target = law_trivial();
    struct error error;
    assert_true(law_parse(&source, "x = y * (((((z * w) * u) * v) * y) * (x * (x * y)))", &error));
    for (int64_t work = 1000; work < 300000; work *= 4) {
        struct question *question =
            question_new(&(struct solver_request){&source, &target, .seconds = 3600});
        question->tuning.sieve_work = 2;
        question->tuning.simplify_work = 0;
        question->budget.limit = work;
        void *search = generalise_method.create(question, NULL);
        assert_int_equal(generalise_method.run(search), FAILURE_OUT_OF_WORK);
        generalise_method.free(search);
        assert_null(question->fault);
        question_free(question);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_fiber_goes_on_where_it_paused_and_is_told_when_it_is_given_up),
        cmocka_unit_test(a_stage_does_the_same_work_however_its_turns_are_cut),
        cmocka_unit_test(every_stage_has_a_name_of_its_own_and_a_setting_is_checked),
        cmocka_unit_test(a_failed_stage_tells_its_limit_its_rules_and_its_counterexample),
        cmocka_unit_test(a_search_that_tried_its_candidates_does_not_say_that_it_does_not_apply),
        cmocka_unit_test(a_collapse_on_all_trees_leaves_a_generalisation_to_the_other_searches),
        cmocka_unit_test(a_proof_that_cannot_be_written_is_a_fault),
        cmocka_unit_test(a_long_countermodel_gives_way_to_one_that_fits),
        cmocka_unit_test(looking_ahead_shortens_a_proof),
        cmocka_unit_test(only_a_provisional_search_holds_back_what_it_had_no_time_to_shorten),
        cmocka_unit_test(a_generalisations_verdict_never_waits_for_another_turn),
        cmocka_unit_test(a_law_gets_the_model_of_a_generalisation_two_steps_away),
        cmocka_unit_test(a_search_of_generalisations_can_be_given_up_at_any_point),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
