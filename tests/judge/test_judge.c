// The judge with the real Lean that $TRACETREE_LEAN_BACKEND names. Most tests share one warm
// process, which is itself part of the test: none of their certificates may affect the next.
#include "common/file.h"
#include "common/sha256.h"
#include "judge-client/judge.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>

#include <cmocka.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

extern const char embedded_projection_lean[], embedded_idempotent_lean[];

#define HEADER "import JudgeProblem\n"
#define PROOF "⟨Bool, ⟨fun a _ => a⟩, fun _ _ => rfl, fun h => Bool.noConfusion (h true false)⟩\n"
// Shallow, but with 2^60 steps.
#define ENDLESS                                                                                    \
    HEADER "def spin : Nat → Nat → Bool\n  | 0, k => k + 1 != 0\n"                             \
           "  | n + 1, k => spin n (2 * k) && spin n (2 * k + 1)\n#guard spin 60 0\n"

enum {
    EXIT_SKIPPED = 77
};

static bool is_native(void) {
    const char *backend = getenv(JUDGE_BACKEND_VARIABLE);
    return backend && strcmp(backend, "native") == 0;
}

struct claim {
    const char *source, *target; // by default x = x * y and x = y
    enum verdict verdict;        // by default false
    enum judge_policy policy;
    bool untrusted, finite;
    const char *assumed;
};

static void begin(struct judge *judge, const char *certificate, struct claim claim) {
    struct law source, target, assumed;
    struct error error;
    assert_true(!claim.assumed || law_parse(&assumed, claim.assumed, &error));
    assert_true(law_parse(&source, claim.source ? claim.source : "x = x * y", &error));
    assert_true(law_parse(&target, claim.target ? claim.target : "x = y", &error));
    judge_start(judge, &(struct judge_request){
                           .source = &source,
                           .target = &target,
                           .verdict = claim.verdict ? claim.verdict : VERDICT_FALSE,
                           .certificate = certificate,
                           .certificate_size = strlen(certificate),
                           .policy = claim.policy,
                           .untrusted = claim.untrusted,
                           .conditions = {&assumed, claim.assumed != NULL, claim.finite}});
}

static const char *field(const json_t *receipt, const char *key) {
    const char *value = json_string_value(json_object_get(receipt, key));
    assert_non_null(value);
    return value;
}

static json_t *receipt_for(struct judge *judge, const char *certificate, struct claim claim,
                           const char *code) {
    begin(judge, certificate, claim);
    struct error error;
    json_t *receipt = judge_collect(judge, &error);
    if (!receipt)
        fail_msg("%s", error.message);
    if (strcmp(field(receipt, "error_code"), code) != 0)
        fail_msg("expected %s, not %s: %s\n%s", code, field(receipt, "error_code"),
                 field(receipt, "message"), certificate);
    assert_int_equal(judge_receipt_accepted(receipt), strcmp(code, "ACCEPTED") == 0);
    return receipt;
}

static void expect_for(struct judge *judge, const char *certificate, struct claim claim,
                       const char *code, const char *phrase) {
    json_t *receipt = receipt_for(judge, certificate, claim, code);
    if (!strstr(field(receipt, "message"), phrase))
        fail_msg("expected '%s' in: %s", phrase, field(receipt, "message"));
    json_decref(receipt);
}

static void expect(struct judge *judge, const char *certificate, const char *code,
                   const char *phrase) {
    expect_for(judge, certificate, (struct claim){0}, code, phrase);
}

static void assert_json(const json_t *receipt, const char *key, const char *expected) {
    char *found = json_dumps(json_object_get(receipt, key), JSON_COMPACT | JSON_ENCODE_ANY);
    assert_string_equal(found, expected);
    free(found);
}

static void receipt_binds_problem_certificate_lean_and_checks(void **state) {
    json_t *receipt = receipt_for(*state, embedded_projection_lean,
                                  (struct claim){.source = "a = a ◇ b"}, "ACCEPTED");
    char hash[SHA256_HEX_SIZE];
    sha256_string("x = x * y\nx = y\n", hash);
    assert_string_equal(field(receipt, "problem_sha256"), hash);
    sha256_string(embedded_projection_lean, hash);
    assert_string_equal(field(receipt, "certificate_sha256"), hash);
    assert_non_null(strstr(field(receipt, "lean_version"), is_native() ? "4.33" : "4.28"));
    assert_string_equal(field(receipt, "backend"), is_native() ? "native" : "wasm");
    assert_json(receipt, "checks",
                "[\"size\",\"encoding\",\"banned_words\",\"lean\",\"goal\",\"axioms\"]");
    json_decref(receipt);
}

static void proof_of_an_implication_is_accepted_only_for_its_verdict(void **state) {
    struct claim claim = {.target = "x = x * x", .verdict = VERDICT_TRUE};
    expect_for(*state, embedded_idempotent_lean, claim, "ACCEPTED", "");
    claim.verdict = VERDICT_FALSE;
    expect_for(*state, embedded_idempotent_lean, claim, "LEAN_REJECTED", "Submission.lean:4:");
}

static void proof_for_finite_magmas_is_rejected_as_a_proof_for_all(void **state) {
    const char *proof = HEADER "theorem submission : Goal := fun _ _ _ _ law x => law x x\n";
    struct claim claim = {.target = "x = x * x", .verdict = VERDICT_TRUE, .finite = true};
    json_t *receipt = receipt_for(*state, proof, claim, "ACCEPTED");
    char hash[SHA256_HEX_SIZE];
    sha256_string("x = x * y\nx = x * x\nfinite\n", hash);
    assert_string_equal(field(receipt, "problem_sha256"), hash);
    assert_json(receipt, "finite", "true");
    json_decref(receipt);
    claim.finite = false;
    expect_for(*state, proof, claim, "LEAN_REJECTED", "Submission.lean:2:");
}

static void countermodel_for_finite_magmas_must_list_its_elements(void **state) {
#define LISTING(elements)                                                                          \
    HEADER "theorem submission : Goal := ⟨Bool, ⟨fun a _ => a⟩, " elements                         \
           ", by decide, fun _ _ => rfl, fun h => Bool.noConfusion (h true false)⟩\n"
    struct claim claim = {.finite = true};
    expect_for(*state, LISTING("[true, false]"), claim, "ACCEPTED", "");
    expect_for(*state, LISTING("[true]"), claim, "LEAN_REJECTED", "decide");
    expect_for(*state, embedded_projection_lean, claim, "LEAN_REJECTED", "error");
}

static void assumed_law_is_a_hypothesis_and_binds_a_model(void **state) {
    const char *proof = HEADER "theorem submission : Goal :=\n"
                               "  fun _ _ laws x y => (laws.1 x y).trans (laws.2 y x).symm\n";
    struct claim claim = {.verdict = VERDICT_TRUE, .assumed = "x = y * x"};
    json_t *receipt = receipt_for(*state, proof, claim, "ACCEPTED");
    assert_json(receipt, "assume", "[\"x = y * x\"]");
    json_decref(receipt);
    expect_for(*state, proof, (struct claim){.verdict = VERDICT_TRUE}, "LEAN_REJECTED", "error");
    claim.verdict = VERDICT_FALSE;
    expect_for(*state, embedded_projection_lean, claim, "LEAN_REJECTED", "error");
}

static void certificate_for_the_wrong_law_is_rejected(void **state) {
    expect_for(*state, embedded_projection_lean, (struct claim){.source = "x = y * x"},
               "LEAN_REJECTED", "mismatch");
    expect_for(*state, embedded_projection_lean, (struct claim){.target = "x = x * x"},
               "LEAN_REJECTED", "error");
}

static void damaged_certificate_is_rejected(void **state) {
    char *damaged = strdup(embedded_projection_lean);
    strstr(damaged, "=> a")[3] = '_';
    expect(*state, damaged, "LEAN_REJECTED", "Submission.lean:6:");
    free(damaged);
    for (size_t size = 0; size + 2 < strlen(embedded_idempotent_lean); size += 7) {
        char *cut = strndup(embedded_projection_lean, size);
        begin(*state, cut, (struct claim){0});
        struct error error;
        json_t *receipt = judge_collect(*state, &error);
        assert_string_equal(field(receipt, "status"), "rejected");
        json_decref(receipt);
        free(cut);
    }
}

static void error_anywhere_rejects_a_sound_submission(void **state) {
    expect(*state, HEADER "theorem submission : Goal := " PROOF "\r\n", "ACCEPTED", "");
    expect(*state, HEADER ") theorem submission : Goal := " PROOF, "LEAN_REJECTED", "unexpected");
    expect(*state, HEADER "theorem submission : Goal := " PROOF "example : 1 = 2 := rfl",
           "LEAN_REJECTED", "Submission.lean:3:");
    expect(*state, HEADER "theorem submission : Goal := " PROOF "import Init", "LEAN_REJECTED",
           "import");
}

static void sorry_is_rejected_under_any_name(void **state) {
    expect(*state, HEADER "theorem submission : Goal := sorry", "BANNED_PLACEHOLDER", "line 2");
    expect(*state, HEADER "theorem submission : Goal := by stop skip", "DISALLOWED_AXIOMS",
           "sorryAx");
    expect(*state, HEADER "#guard_msgs (drop all) in\ntheorem submission : Goal := nonsense",
           "DISALLOWED_AXIOMS", "sorryAx");
}

static void axioms_are_rejected_except_the_standard_ones(void **state) {
    expect(*state, HEADER "axiom cheat : False\ntheorem submission : Goal := cheat.elim",
           "DISALLOWED_AXIOMS", "cheat");
    expect(*state, HEADER "axiom submission : Goal", "DISALLOWED_AXIOMS", "submission");
    expect(*state,
           HEADER "theorem fast : 2 + 2 = 4 := by native_decide\n"
                  "theorem submission : Goal := (fun _ => (" PROOF ": Goal)) fast",
           "DISALLOWED_AXIOMS", is_native() ? "native_decide" : "Lean.ofReduceBool");
    expect(*state, HEADER "axiom unused : False\ntheorem submission : Goal := " PROOF,
           is_native() ? "ACCEPTED" : "DISALLOWED_AXIOMS", "");
    json_t *receipt = receipt_for(*state,
                                  HEADER "theorem goal : Nonempty Goal := Nonempty.intro " PROOF
                                         "theorem submission : Goal := Classical.choice goal",
                                  (struct claim){0}, "ACCEPTED");
    assert_json(receipt, "axioms", "[\"Classical.choice\"]");
    json_decref(receipt);
}

// Only the kernel objects to this type.
static void kernel_failure_cannot_be_hidden(void **state) {
    expect(*state, HEADER "inductive Bad | mk : (Bad → False) → Bad", "LEAN_REJECTED", "(kernel)");
    expect(*state,
           HEADER "#guard_msgs (drop all) in\ninductive Bad | mk : (Bad → False) → Bad\n"
                  "theorem submission : Goal := (fun _ => (" PROOF ": Goal)) @Bad",
           "DISALLOWED_AXIOMS", "Bad");
}

static void submission_must_prove_the_real_goal(void **state) {
    expect(*state, HEADER "theorem other : Goal := " PROOF, "LEAN_REJECTED", "no top-level");
    expect(*state, HEADER "theorem submission : True := trivial", "LEAN_REJECTED", "not `Goal`");
    expect(*state, HEADER "theorem submission (h : Goal) : Goal := h", "LEAN_REJECTED",
           "not `Goal`");
    expect(*state, HEADER "def Goal := True\ntheorem submission : Goal := trivial", "LEAN_REJECTED",
           "already");
    expect(*state,
           HEADER "namespace Fake\ndef Goal := True\ntheorem _root_.submission : Goal := trivial",
           "LEAN_REJECTED", "not `Goal`");
}

// On the shortcut the problem is declared after the prelude, whose instances must not capture `◇`.
static void prelude_cannot_change_what_the_problem_says(void **state) {
    const char *certificate =
        HEADER "instance (priority := high) left {G : Type _} : Magma G := ⟨fun a _ => a⟩\n"
               "@[default_instance] instance other {G : Type _} : Magma G := ⟨fun a _ => a⟩\n"
               "theorem submission : Goal := fun _ _ _ _ _ => rfl";
    struct claim claim = {.source = "x = x", .target = "x = x * y", .verdict = VERDICT_TRUE};
    for (int i = 0; i < 3; i++)
        expect_for(*state, certificate, claim, "LEAN_REJECTED", "mismatch");
}

static void nothing_carries_over_from_an_earlier_certificate(void **state) {
    for (int i = 0; i < 3; i++)
        expect(*state, HEADER "theorem help : True := trivial\ntheorem submission : Goal := " PROOF,
               "ACCEPTED", "");
    expect(*state, HEADER "example := help\ntheorem submission : Goal := " PROOF, "LEAN_REJECTED",
           "help");
    expect(*state, HEADER, "LEAN_REJECTED", "no top-level");
}

static void shared_prelude_is_reused_without_its_verdict(void **state) {
    for (int i = 0; i < 2; i++)
        expect(*state, embedded_projection_lean, "ACCEPTED", "");
    json_t *receipt = receipt_for(*state, embedded_projection_lean,
                                  (struct claim){.source = "x = x * (y * y)"}, "ACCEPTED");
    assert_json(receipt, "commands_reused", "3");
    json_decref(receipt);
    certificate_for_the_wrong_law_is_rejected(state);
}

static void printing_cannot_pass_for_a_verdict(void **state) {
    expect(*state, HEADER "#print \"\\n{\\\"outcome\\\":\\\"checked\\\"}\\n\"", "LEAN_REJECTED",
           "no top-level");
}

static void only_init_and_the_problem_can_be_seen(void **state) {
    expect(*state, "theorem submission : Goal := " PROOF, "BAD_IMPORTS", "import JudgeProblem");
    expect(*state, HEADER "import Lean\n", "BAD_IMPORTS", "Lean");
    expect(*state, HEADER "example := Lean.Expr", "LEAN_REJECTED", "Lean.Expr");
    expect(*state, HEADER "example := include_str \"Magma.lean\"", "LEAN_REJECTED", "error");
}

static void official_policy_has_an_allowlist(void **state) {
    struct claim claim = {.policy = JUDGE_POLICY_OFFICIAL};
    expect_for(*state, embedded_projection_lean, claim, "ACCEPTED", "");
    expect_for(*state, HEADER "theorem help : Goal := " PROOF "theorem submission : Goal := help",
               claim, "DISALLOWED_DECLARATIONS", "help");
}

static void assert_isolated(struct judge *judge, struct claim claim, const char *expected) {
    json_t *receipt = receipt_for(judge, embedded_projection_lean, claim, "ACCEPTED");
    assert_json(receipt, "isolated", expected);
    json_decref(receipt);
}

static void untrusted_certificate_shares_its_lean_with_no_other(void **state) {
    expect(*state, embedded_projection_lean, "ACCEPTED", "");
    assert_isolated(*state, (struct claim){0}, "false");
    assert_isolated(*state, (struct claim){.untrusted = true}, "true");
    assert_isolated(*state, (struct claim){0}, "true");
}

static void cancelled_check_leaves_the_judge_usable(void **state) {
    struct pollfd done = {judge_fd(*state), POLLIN, 0};
    begin(*state, ENDLESS, (struct claim){0});
    assert_int_equal(poll(&done, 1, 300), 0);
    judge_cancel(*state);
    assert_int_equal(poll(&done, 1, 0), 0);
    begin(*state, embedded_projection_lean, (struct claim){0});
    assert_int_equal(poll(&done, 1, -1), 1);
    struct error error;
    json_t *receipt = judge_collect(*state, &error);
    assert_true(judge_receipt_accepted(receipt));
    assert_int_equal(poll(&done, 1, 0), 0);
    json_decref(receipt);
}

static pid_t only_child_of(pid_t parent) {
    char path[64];
    snprintf(path, sizeof path, "/proc/%d/task/%d/children", (int)parent, (int)parent);
    struct text children = {0};
    struct error error;
    assert_true(file_read(path, 4096, &children, &error));
    pid_t child = children.bytes ? (pid_t)strtol(children.bytes, NULL, 10) : 0;
    text_free(&children);
    assert_true(child > 1);
    return child;
}

static void lean_that_has_died_is_replaced(void **state) {
    expect(*state, embedded_projection_lean, "ACCEPTED", "");
    assert_int_equal(kill(only_child_of(only_child_of(getpid())), SIGKILL), 0);
    assert_isolated(*state, (struct claim){0}, "true");
}

// The arrays are over the limit on memory, and over the heap of the WebAssembly Lean.
static void certificate_that_exhausts_lean_harms_no_other(void **state) {
#define ARRAY(size) HEADER "#guard 0 = (Array.replicate " size " 0).size"
    expect(*state,
           HEADER
           "def down : Nat → Nat\n  | 0 => 0\n  | n + 1 => down n + 1\n#guard down 100000000 = 0",
           "LEAN_OUT_OF_MEMORY", "stack");
    expect(*state, is_native() ? ARRAY("700000000") : ARRAY("500000000"), "LEAN_OUT_OF_MEMORY",
           "memory");
    expect(*state, embedded_projection_lean, "ACCEPTED", "");
}

static void endless_check_times_out(void **state) {
    (void)state;
    struct error error;
    struct judge *judge = judge_new(&(struct judge_options){.seconds = 1}, &error);
    expect(judge, ENDLESS, "LEAN_TIMEOUT", "1 s");
    judge_free(judge);
}

static void lean_that_cannot_start_gives_no_receipt(void **state) {
    (void)state;
    struct error error;
    struct judge *judge = judge_new(&(struct judge_options){.memory_bytes = 64 << 20}, &error);
    begin(judge, embedded_projection_lean, (struct claim){0});
    assert_null(judge_collect(judge, &error));
    assert_int_equal(error.kind, ERROR_INFRASTRUCTURE);
    assert_non_null(strstr(error.message, "memory"));
    judge_free(judge);
}

static int open_judge(void **state) {
    struct error error;
    if (!(*state = judge_new(&(struct judge_options){0}, &error)))
        print_error("%s\n", error.message);
    return *state == NULL;
}

static int close_judge(void **state) {
    judge_free(*state);
    return 0;
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(receipt_binds_problem_certificate_lean_and_checks),
        cmocka_unit_test(proof_of_an_implication_is_accepted_only_for_its_verdict),
        cmocka_unit_test(proof_for_finite_magmas_is_rejected_as_a_proof_for_all),
        cmocka_unit_test(countermodel_for_finite_magmas_must_list_its_elements),
        cmocka_unit_test(assumed_law_is_a_hypothesis_and_binds_a_model),
        cmocka_unit_test(certificate_for_the_wrong_law_is_rejected),
        cmocka_unit_test(damaged_certificate_is_rejected),
        cmocka_unit_test(error_anywhere_rejects_a_sound_submission),
        cmocka_unit_test(sorry_is_rejected_under_any_name),
        cmocka_unit_test(axioms_are_rejected_except_the_standard_ones),
        cmocka_unit_test(kernel_failure_cannot_be_hidden),
        cmocka_unit_test(submission_must_prove_the_real_goal),
        cmocka_unit_test(prelude_cannot_change_what_the_problem_says),
        cmocka_unit_test(nothing_carries_over_from_an_earlier_certificate),
        cmocka_unit_test(shared_prelude_is_reused_without_its_verdict),
        cmocka_unit_test(printing_cannot_pass_for_a_verdict),
        cmocka_unit_test(only_init_and_the_problem_can_be_seen),
        cmocka_unit_test(official_policy_has_an_allowlist),
        cmocka_unit_test(untrusted_certificate_shares_its_lean_with_no_other),
        cmocka_unit_test(cancelled_check_leaves_the_judge_usable),
        cmocka_unit_test(lean_that_has_died_is_replaced),
        cmocka_unit_test(certificate_that_exhausts_lean_harms_no_other),
        cmocka_unit_test(endless_check_times_out),
        cmocka_unit_test(lean_that_cannot_start_gives_no_receipt),
    };
    if (is_native() && !judge_lean_installed()) {
        puts("no native Lean is installed");
        return EXIT_SKIPPED;
    }
    return cmocka_run_group_tests(tests, open_judge, close_judge);
}
