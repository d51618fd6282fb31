#include "judge-client/receipt.h"

#include "common/json.h"
#include "common/sha256.h"
#include "judge-client/policy.h"

#include <string.h>
#include <time.h>

enum {
    RECEIPT_FORMAT = 1
};

struct trial {
    const struct judge_request *request;
    const struct backend *backend;
    bool asked; // the certificate reached the back end
    json_t *checks;
    const char *code; // of the check that failed
    struct text message;
    struct findings findings;
};

static bool record(struct trial *trial, const char *check, const char *code) {
    json_array_append_new(trial->checks, json_string(check));
    trial->code = code;
    return code == NULL;
}

static bool check_text(struct trial *trial) {
    return record(trial, "size", policy_check_size(trial->request, &trial->message)) &&
           record(trial, "encoding", policy_check_encoding(trial->request, &trial->message)) &&
           record(trial, "banned_words", policy_check_words(trial->request, &trial->message));
}

static bool check_proof(struct trial *trial) {
    static const char *const lean_codes[OUTCOME_OUT_OF_MEMORY + 1] = {
        [OUTCOME_BAD_HEADER] = "BAD_IMPORTS",
        [OUTCOME_LEAN_ERROR] = "LEAN_REJECTED",
        [OUTCOME_TIMEOUT] = "LEAN_TIMEOUT",
        [OUTCOME_OUT_OF_MEMORY] = "LEAN_OUT_OF_MEMORY"};
    const struct findings *found = &trial->findings;
    const char *code = found->code ? json_string_value(found->code) : lean_codes[found->outcome];
    if (trial->backend->delegate)
        return record(trial, trial->backend->delegate, code);
    if (!record(trial, "lean", code))
        return false;
    if (found->outcome == OUTCOME_BAD_AXIOM)
        return record(trial, "axioms", "DISALLOWED_AXIOMS");
    return record(trial, "goal", found->outcome == OUTCOME_CHECKED ? NULL : "LEAN_REJECTED");
}

static void check_findings(struct trial *trial) {
    const struct findings *found = &trial->findings;
    struct text *message = &trial->message;
    for (size_t i = 0; i < json_array_size(found->messages); i++) {
        const char *line = json_string_value(json_array_get(found->messages, i));
        text_format(message, "%s%s", i > 0 ? "\n" : "", line ? line : "");
    }
    if (check_proof(trial) &&
        record(trial, "axioms", policy_check_axioms(found->axioms, message)) &&
        trial->request->policy == JUDGE_POLICY_OFFICIAL)
        record(trial, "declarations", policy_check_declarations(found->declarations, message));
}

static json_t *list_or_empty(json_t *list) {
    return json_is_array(list) ? json_incref(list) : json_array();
}

static json_t *current_time(void) {
    time_t now = time(NULL);
    struct tm parts;
    char text[32];
    strftime(text, sizeof text, "%Y-%m-%dT%H:%M:%SZ", gmtime_r(&now, &parts));
    return json_string(text);
}

static json_t *write_receipt(const struct trial *trial) {
    // A receipt never bears the name of another judge that did not see the certificate.
    const char *backend =
        trial->backend->delegate && !trial->asked ? "local" : trial->backend->name;
    const struct judge_request *request = trial->request;
    const struct findings *found = &trial->findings;
    char problem[SHA256_HEX_SIZE], certificate[SHA256_HEX_SIZE];
    judge_request_sha256(problem, request);
    sha256_bytes(request->certificate, request->certificate_size, certificate);
    const struct {
        const char *key;
        json_t *value;
    } fields[] = {
        {"format", json_integer(RECEIPT_FORMAT)},
        {"status", json_string(trial->code ? "rejected" : "accepted")},
        {"error_code", json_string(trial->code ? trial->code : "ACCEPTED")},
        {"message", json_string(trial->message.bytes ? trial->message.bytes : "")},
        {"verdict", json_string(verdict_name(request->verdict))},
        {"problem_sha256", json_string(problem)},
        {"certificate_sha256", json_string(certificate)},
        {"certificate_bytes", json_integer((json_int_t)request->certificate_size)},
        {"backend", json_string(backend)},
        {"lean_version", found->lean_version ? json_incref(found->lean_version) : json_null()},
        {"judge", found->judge ? json_incref(found->judge) : json_null()},
        {"tracetree_version", json_string(TRACETREE_VERSION)},
        {"policy", json_string(judge_policy_name(request->policy))},
        {"checks", json_incref(trial->checks)},
        {"axioms", list_or_empty(found->axioms)},
        {"direct_declarations", list_or_empty(found->declarations)},
        {"isolated", json_boolean(found->isolated)},
        {"commands_reused", json_integer(found->commands_reused)},
        {"seconds", json_real((double)(long long)(found->seconds * 1e4) / 1e4)},
        {"judged_at", current_time()},
    };
    json_t *receipt = json_object();
    for (size_t i = 0; i < sizeof fields / sizeof *fields; i++)
        json_object_set_new(receipt, fields[i].key, fields[i].value);
    json_set_conditions(receipt, &request->conditions);
    return receipt;
}

json_t *receipt_issue(struct backend *backend, const struct judge_request *request,
                      struct watch *watch, struct error *error) {
    if (request->verdict == VERDICT_NONE) {
        error_set(error, ERROR_INPUT, "a certificate cannot be judged without its verdict");
        return NULL;
    }
    const struct conditions *conditions = &request->conditions;
    if (!backend_can_state(backend, conditions->assumed_count > 0, conditions->finite, error))
        return NULL;
    struct trial trial = {.request = request, .backend = backend, .checks = json_array()};
    trial.asked = check_text(&trial);
    bool judged = !trial.asked || backend->check(backend, request, watch, &trial.findings, error);
    if (judged && trial.asked)
        check_findings(&trial);
    json_t *receipt = judged ? write_receipt(&trial) : NULL;
    json_decref(trial.findings.judge);
    json_decref(trial.findings.code);
    json_decref(trial.checks);
    json_decref(trial.findings.lean_version);
    json_decref(trial.findings.messages);
    json_decref(trial.findings.axioms);
    json_decref(trial.findings.declarations);
    text_free(&trial.message);
    return receipt;
}

bool judge_receipt_accepted(const json_t *receipt) {
    const char *status = json_string_value(json_object_get(receipt, "status"));
    return status && strcmp(status, "accepted") == 0;
}
