// The solve command: one problem, searched as in a campaign, and judged on request.
#include "cli/arguments.h"
#include "cli/grid.h"
#include "cli/progress.h"
#include "cli/show/stages.h"
#include "common/etp.h"
#include "common/file.h"
#include "judge-client/judge.h"
#include "worker/search.h"
#include "worker/search_process.h"

#include <string.h>

static bool read_law(struct law *law, const char *written, const char *role, struct error *error) {
    return law_parse(law, written, error) || error_prefix(error, "%s: ", role);
}

// What `--json` prints: every field is always there, if only as null.
static json_t *describe(json_t *attempt, const struct law *source, const struct law *target) {
    static const char *const fields[] = {"status",
                                         "verdict",
                                         "method",
                                         "cause",
                                         "carrier",
                                         "rules",
                                         "witness",
                                         "infinite",
                                         "peak_rss_bytes",
                                         "certificate",
                                         "certificate_sha256",
                                         "stage",
                                         "stages",
                                         "proof",
                                         "fault"};
    int number = etp_number(source);
    json_t *result = json_pack(
        "{so so so sO ss sn}", "law", json_law(source), "eq1_id",
        number ? json_integer(number) : json_null(), "target", json_law(target), "seconds",
        json_object_get(attempt, "search_seconds"), "solver_build", solver_build, "receipt");
    for (size_t i = 0; i < sizeof fields / sizeof *fields; i++) {
        json_t *value = json_object_get(attempt, fields[i]);
        json_object_set(result, fields[i], value ? value : json_null());
    }
    return result;
}

static bool judge_result(struct judge *judge, const struct search_request *search, json_t *result,
                         struct error *error) {
    const char *certificate = json_get_string(result, "certificate");
    struct judge_request request = {search->source,
                                    search->target,
                                    json_get_verdict(result, "verdict"),
                                    certificate,
                                    .certificate_size = strlen(certificate),
                                    .conditions = search->conditions};
    json_t *receipt = judge_check(judge, &request, error);
    if (!receipt)
        return false;
    json_object_set(result, "status", json_object_get(receipt, "status"));
    json_object_set_new(result, "receipt", receipt);
    return true;
}

static void print_verdict(const json_t *result) {
    enum verdict verdict = json_get_verdict(result, "verdict");
    const char *cause = json_get_string(result, "cause");
    struct text line = {0};
    if (verdict == VERDICT_TRUE)
        text_add(&line, "true: the law implies the target");
    else if (verdict == VERDICT_FALSE)
        text_format(&line, "false: %s model of the law refutes the target",
                    json_get_boolean(result, "infinite") ? "an infinite" : "a");
    else
        text_format(&line, "undecided (%s)%s%s", json_get_string(result, "status"),
                    cause ? ": " : "", cause ? cause : "");
    print_field("Verdict", line.bytes);
    text_free(&line);
    text_format(&line, "%s, ", json_get_string(result, "method"));
    add_duration(&line, json_get_number(result, "seconds"));
    print_field("Method", line.bytes);
    text_free(&line);
}

static void print_answer(const json_t *result, const char *path) {
    printf("%-12s %s", "Law", json_get_string(result, "law"));
    if (json_has(result, "eq1_id"))
        printf("   (E%lld)", (long long)json_get_integer(result, "eq1_id"));
    putchar('\n');
    print_field("Target", json_get_string(result, "target"));
    print_verdict(result);
    print_field("Carrier", json_get_string(result, "carrier"));
    const json_t *rules = json_object_get(result, "rules");
    for (size_t i = 0; i < json_array_size(rules); i++)
        print_field(i ? "" : "Rules", json_string_value(json_array_get(rules, i)));
    print_field("Witness", json_get_string(result, "witness"));
    print_field("Proof", json_get_string(result, "proof"));
    if (json_has(result, "certificate"))
        printf("%-12s %zu bytes%s%s\n", "Certificate",
               strlen(json_get_string(result, "certificate")),
               path ? " in " : "; -o FILE writes it", path ? path : "");
    fflush(stdout); // the judge takes a while
}

static void print_judgement(const json_t *receipt) {
    struct text line = {0};
    if (!json_is_object(receipt)) {
        text_add(&line, "not judged; --judge lean checks the certificate");
    } else if (judge_receipt_accepted(receipt)) {
        const char *version = json_get_string(receipt, "lean_version");
        text_format(&line, "accepted by %s%s (%s), ", version ? "Lean " : "the judge",
                    version ? version : "", json_get_string(receipt, "backend"));
        add_duration(&line, json_get_number(receipt, "seconds"));
    } else {
        text_format(&line, "REJECTED, so the verdict does not count: %s",
                    json_get_string(receipt, "message"));
    }
    print_field("Judge", line.bytes);
    text_free(&line);
}

// The answer is printed even if writing or judging it fails.
static int report(const struct arguments *arguments, const struct search_request *request,
                  struct judge *judge, json_t *result, struct error *error) {
    const char *certificate = json_get_string(result, "certificate");
    const char *path = arguments_text(arguments, OPTION_OUTPUT);
    bool as_json = arguments_has(arguments, OPTION_JSON);
    bool ok = !certificate || !path || file_write(path, certificate, strlen(certificate), error);
    if (!as_json)
        print_answer(result, ok ? path : NULL);
    ok = ok && (!certificate || !judge || judge_result(judge, request, result, error));
    if (as_json)
        print_json(result);
    else if (ok && certificate)
        print_judgement(json_object_get(result, "receipt"));
    if (!as_json && arguments_has(arguments, OPTION_EXPLAIN))
        print_stages(json_object_get(result, "stages"));
    if (json_has(result, "fault")) {
        fflush(stdout);
        fputs("tracetree: INTERNAL FAULT, please report it: ", stderr);
        print_plain(stderr, json_get_string(result, "fault"));
        fputc('\n', stderr);
    }
    if (!ok)
        return error->kind;
    return certificate && !json_member_is(result, "status", "rejected") ? EXIT_DONE : EXIT_NEGATIVE;
}

int command_solve(const struct arguments *arguments, struct error *error) {
    struct law source, target;
    if (!read_law(&source, arguments->operand, "the law", error) ||
        !read_law(&target, arguments_text(arguments, OPTION_TARGET), "the target", error))
        return error->kind;
    struct search_request request = {
        .source = &source,
        .target = &target,
        .seconds = arguments_number(arguments, OPTION_TIME),
        .memory_bytes = (uint64_t)arguments_integer(arguments, OPTION_MEMORY) << 20,
        .certificate_limit_bytes = (size_t)arguments_integer(arguments, OPTION_CERTIFICATE_BYTES)};
    method_parse(&request.method, arguments_text(arguments, OPTION_METHOD));

    const char *backend = arguments_text(arguments, OPTION_JUDGE);
    struct judge *judge = NULL;
    if (strcmp(backend, "none") != 0 &&
        !(judge = judge_new(&(struct judge_options){.backend = backend}, error)))
        return error->kind;
    if (!arguments_conditions(arguments, &request.conditions, error))
        return error->kind;
    char *tuning = arguments_joined(arguments, OPTION_SET);
    request.tuning = tuning;
    request.stage = arguments_text(arguments, OPTION_STAGE);
    struct live_line line;
    bool live = live_line_start(&line, request.seconds) && !arguments_has(arguments, OPTION_QUIET);
    request.watch = live ? live_line_turn : NULL;
    request.watcher = &line;
    json_t *attempt = searcher_run(&(struct searcher){0}, &request,
                                   live ? &(struct waiter){live_line_wait, &line} : NULL, error);
    live_line_erase(&line);
    json_t *result = attempt ? describe(attempt, &source, &target) : NULL;
    int status = result ? report(arguments, &request, judge, result, error) : (int)error->kind;
    json_decref(result);
    json_decref(attempt);
    judge_free(judge);
    free(tuning);
    conditions_free(&request.conditions);
    return status;
}
