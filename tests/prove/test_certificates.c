// Real Lean judges the certificates, under the official policy, in one warm process.
#include "judge-client/judge.h"
#include "solver/solver.h"
#include "tests/prove/common.h"

#include <string.h>

static bool accepted_under(struct judge *judge, const struct law *source, const struct law *target,
                           struct conditions conditions, const char *certificate) {
    struct error error;
    struct judge_request request = {source,
                                    target,
                                    VERDICT_TRUE,
                                    certificate,
                                    strlen(certificate),
                                    .policy = JUDGE_POLICY_OFFICIAL,
                                    .conditions = conditions};
    json_t *receipt = judge_check(judge, &request, &error);
    if (!receipt)
        fail_msg("%s", error.message);
    bool result = judge_receipt_accepted(receipt);
    if (!result)
        print_message("%s\n", json_string_value(json_object_get(receipt, "message")));
    json_decref(receipt);
    return result;
}

static bool accepted(struct judge *judge, const struct law *source, const struct law *target,
                     const char *certificate) {
    return accepted_under(judge, source, target, (struct conditions){0}, certificate);
}

static struct solver_answer prove_under(const struct law *source, const struct law *target,
                                        struct conditions conditions) {
    struct solver_answer answer = solver_solve(&(struct solver_request){
        source, target, METHOD_PROVE, .seconds = 600, .conditions = conditions});
    assert_int_equal(answer.verdict, VERDICT_TRUE);
    assert_int_equal(answer.method, METHOD_PROVE);
    return answer;
}

static struct solver_answer prove(const struct law *source, const struct law *target) {
    return prove_under(source, target, (struct conditions){0});
}

// `mark` is a piece of the certificate that shows its kind.
static void expect_kind(struct judge *judge, struct law source, struct law target,
                        struct conditions conditions, const char *mark) {
    struct solver_answer answer = prove_under(&source, &target, conditions);
    if (!strstr(answer.certificate, mark) ||
        !accepted_under(judge, &source, &target, conditions, answer.certificate))
        fail_msg("%s", answer.certificate);
    solver_answer_free(&answer);
}

static void expect_accepted(struct judge *judge, struct law source, struct law target) {
    struct solver_answer answer = prove(&source, &target);
    if (!accepted(judge, &source, &target, answer.certificate))
        fail_msg("%s", answer.certificate);
    solver_answer_free(&answer);
}

static void a_problem_is_proved_in_each_of_its_forms(void **judge) {
    struct law source = parsed("x = x * (y * (z * z))");
    struct law target = parsed("x * (y * z) = (x * z) * (w * y)");
    expect_accepted(*judge, source, target);
    expect_accepted(*judge, law_exchange_sides(&source), target);
    source = law_dual(&source);
    target = law_dual(&target);
    expect_accepted(*judge, source, target);
    expect_accepted(*judge, law_exchange_sides(&source), law_exchange_sides(&target));
}

static void degenerate_problems_are_proved(void **judge) {
    expect_accepted(*judge, parsed("x = x"), parsed("x * y = x * y"));
    expect_accepted(*judge, parsed("x = y"), parsed("x = y"));
    expect_accepted(*judge, parsed("x * x = y"), parsed("x = x * x"));
    expect_accepted(*judge, parsed("x * y = z * w"), parsed("x * y = y * (z * x)"));
}

static void laws_with_the_most_variables_are_proved(void **judge) {
    struct text text = {0};
    for (int v = 0; v < LAW_MAX_NODES / 2 - 1; v++) {
        law_print_variable(&text, v);
        text_add(&text, " * (");
    }
    text_add(&text, "x");
    for (int v = 0; v < LAW_MAX_NODES / 2 - 1; v++)
        text_add(&text, ")");
    text_add(&text, " = x");
    expect_accepted(*judge, parsed(text.bytes), parsed(text.bytes));
    text_free(&text);
}

static void a_proof_through_large_terms_is_accepted(void **judge) {
    struct law source = parsed("x = y * (x * (y * ((z * x) * ((w * z) * z))))");
    struct law target = law_trivial();
    struct solver_answer answer = prove(&source, &target);
    assert_non_null(strstr(answer.certificate, " : let t1"));
    assert_non_null(strstr(answer.certificate, "have p1 :"));
    assert_true(accepted(*judge, &source, &target, answer.certificate));
    solver_answer_free(&answer);
}

static void a_certificate_does_not_pass_for_another_law(void **judge) {
    struct law source = parsed("x = y * y"), other = parsed("x = x * y"), target = law_trivial();
    struct solver_answer answer = prove(&source, &target);
    assert_false(accepted(*judge, &other, &target, answer.certificate));
    solver_answer_free(&answer);
}

static void assumed_laws_are_used_in_either_orientation(void **judge) {
    struct law source = parsed("(x * y) * z = x * (y * z)"), target = parsed("x * (y * x) = x * y");
    struct law assumed[] = {parsed("x * (y * z) = x * (z * y)"), parsed("x = x"),
                            parsed("x * x = x")};
    for (int side = 0; side < 2; side++) {
        expect_kind(*judge, source, target, (struct conditions){assumed, 3, .finite = side},
                    "h.2.2.2");
        target = law_dual(&target);
        assumed[0] = law_dual(&assumed[0]);
    }
    source = parsed("x = (y * z) * (x * x)");
    assumed[0] = parsed("(x * y) * z = z");
    for (int side = 0; side < 2; side++) {
        expect_kind(*judge, source, parsed("x * x = x"), (struct conditions){assumed, 1, false},
                    "h.2");
        source = law_dual(&source);
        assumed[0] = law_dual(&assumed[0]);
    }
}

static void each_use_of_finiteness_is_accepted(void **judge) {
    struct conditions finite = {.finite = true};
    expect_kind(*judge, parsed("E1167"), parsed("E1096"), finite, ":= J h");
    expect_kind(*judge, parsed("E3994"), parsed("E3588"), finite, ":= (I h");
    expect_kind(*judge, parsed("E3308"), parsed("E3511"), finite, ":= K h");
    expect_kind(*judge, parsed("E18137"), law_trivial(), finite, "def O");
}

static void a_proof_with_a_division_is_accepted(void **judge) {
    expect_kind(*judge, parsed(DIVIDING_LAW), law_trivial(), (struct conditions){0}, "def D");
}

static void a_proof_for_finite_magmas_is_rejected_as_a_proof_for_all(void **judge) {
    struct law source = parsed("E28770"), target = law_trivial();
    struct conditions finite = {.finite = true};
    struct solver_answer answer = prove_under(&source, &target, finite);
    assert_true(accepted_under(*judge, &source, &target, finite, answer.certificate));
    assert_false(accepted(*judge, &source, &target, answer.certificate));
    solver_answer_free(&answer);
}

static int start_judge(void **judge) {
    struct error error;
    *judge = judge_new(&(struct judge_options){0}, &error);
    if (!*judge)
        print_error("%s\n", error.message);
    return *judge ? 0 : -1;
}

static int stop_judge(void **judge) {
    judge_free(*judge);
    return 0;
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_problem_is_proved_in_each_of_its_forms),
        cmocka_unit_test(degenerate_problems_are_proved),
        cmocka_unit_test(laws_with_the_most_variables_are_proved),
        cmocka_unit_test(a_proof_through_large_terms_is_accepted),
        cmocka_unit_test(a_certificate_does_not_pass_for_another_law),
        cmocka_unit_test(assumed_laws_are_used_in_either_orientation),
        cmocka_unit_test(each_use_of_finiteness_is_accepted),
        cmocka_unit_test(a_proof_with_a_division_is_accepted),
        cmocka_unit_test(a_proof_for_finite_magmas_is_rejected_as_a_proof_for_all),
    };
    return cmocka_run_group_tests(tests, start_judge, stop_judge);
}
