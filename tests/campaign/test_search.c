// How the end of a search process becomes an attempt, or an error.
#include "worker/search.h"

#include <setjmp.h>
#include <signal.h>
#include <stdarg.h>

#include <cmocka.h>

static const char found[] = "{\"status\": \"found\", \"verdict\": \"false\", \"search_seconds\": "
                            "1, \"certificate\": \"abc\"}";

// "error" for a failure of the infrastructure.
static void assert_ends_as(struct sandbox_result result, const char *output, size_t limit,
                           const char *expected) {
    result.limiter = SANDBOX_LIMITER_SAMPLING;
    struct error error = {0};
    json_t *attempt = search_attempt(&(struct search_request){.certificate_limit_bytes = limit},
                                     &result, output, &error);
    assert_string_equal(attempt ? json_get_string(attempt, "status") : "error", expected);
    assert_int_equal(error.kind, attempt ? ERROR_NONE : ERROR_INFRASTRUCTURE);
    json_decref(attempt);
}

static void each_limit_has_its_own_status_whatever_was_printed(void **state) {
    (void)state;
    assert_ends_as((struct sandbox_result){.status = SANDBOX_TIMEOUT}, found, 3, "timeout");
    assert_ends_as((struct sandbox_result){.status = SANDBOX_OUT_OF_MEMORY}, found, 3,
                   "memory_limit");
    assert_ends_as((struct sandbox_result){.status = SANDBOX_OUTPUT_LIMIT}, found, 3,
                   "output_limit");
    assert_ends_as((struct sandbox_result){.status = SANDBOX_SEGFAULT}, found, 3, "crashed");
    assert_ends_as((struct sandbox_result){SANDBOX_SIGNALLED, .signal = SIGABRT}, found, 3,
                   "crashed");
    assert_ends_as((struct sandbox_result){SANDBOX_EXITED, .exit_code = 1}, found, 3, "crashed");
}

static void a_certificate_may_reach_its_limit_but_not_pass_it(void **state) {
    (void)state;
    assert_ends_as((struct sandbox_result){.status = SANDBOX_EXITED}, found, 3, "found");
    assert_ends_as((struct sandbox_result){.status = SANDBOX_EXITED}, found, 2, "output_limit");
}

static void a_malformed_answer_is_a_crash(void **state) {
    (void)state;
    const char *answers[] = {"", "[]", "{\"status\": \"accepted\", \"search_seconds\": 1}"};
    for (size_t i = 0; i < sizeof answers / sizeof *answers; i++)
        assert_ends_as((struct sandbox_result){.status = SANDBOX_EXITED}, answers[i], 3, "crashed");
}

static void a_fault_is_kept_when_the_certificate_is_too_large(void **state) {
    (void)state;
    const char *answer = "{\"status\": \"found\", \"verdict\": \"false\", \"search_seconds\": 1, "
                         "\"certificate\": \"abc\", \"fault\": \"refused\"}";
    json_t *attempt = search_attempt(
        &(struct search_request){.certificate_limit_bytes = 2},
        &(struct sandbox_result){.status = SANDBOX_EXITED, .limiter = SANDBOX_LIMITER_SAMPLING},
        answer, &(struct error){0});
    assert_string_equal(json_get_string(attempt, "status"), "output_limit");
    assert_string_equal(json_get_string(attempt, "fault"), "refused");
    json_decref(attempt);
}

static void a_failure_around_the_search_says_nothing_about_the_problem(void **state) {
    (void)state;
    assert_ends_as((struct sandbox_result){.status = SANDBOX_SETUP_FAILED}, "", 3, "error");
    assert_ends_as((struct sandbox_result){SANDBOX_SIGNALLED, .signal = SIGTERM}, "", 3, "error");
    assert_ends_as((struct sandbox_result){SANDBOX_EXITED, .exit_code = 127}, "", 3, "error");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_limit_has_its_own_status_whatever_was_printed),
        cmocka_unit_test(a_certificate_may_reach_its_limit_but_not_pass_it),
        cmocka_unit_test(a_malformed_answer_is_a_crash),
        cmocka_unit_test(a_fault_is_kept_when_the_certificate_is_too_large),
        cmocka_unit_test(a_failure_around_the_search_says_nothing_about_the_problem),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
