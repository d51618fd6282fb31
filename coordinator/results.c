#include "coordinator/results.h"

#include "coordinator/orders.h"

#include <string.h>

enum {
    OBSTACLE_BYTES = 200
};

static void count_change(struct coordinator *coordinator, enum status from, enum status to) {
    coordinator->counts[from]--;
    coordinator->counts[to]++;
}

// Consumes the row that has the receipt's `id`.
static void settle_judgement(struct coordinator *coordinator, const struct job *job,
                             json_t *receipt_row, enum status status) {
    json_t *change = order_lease(coordinator, job);
    json_object_set(change, "receipt", json_object_get(receipt_row, "id"));
    store_run(coordinator->store, "settle_judgement", change);
    count_change(coordinator, STATUS_FOUND, status);
    json_decref(receipt_row);
}

// Another setting may have had these very bytes accepted for this problem.
static void seek_judgement(struct coordinator *coordinator, const struct job *job, json_t *record) {
    json_object_set(record, "policy", json_object_get(coordinator->setting, "policy"));
    json_t *earlier = store_row(coordinator->store, "earlier_acceptance", json_incref(record));
    if (earlier)
        settle_judgement(coordinator, job, earlier, STATUS_ACCEPTED);
    else if (coordinator->options.judge.backend)
        schedule_add_judgement(coordinator->schedule, job->problem);
}

// A copy of a result, with the worker that it came from.
static json_t *attributed(json_t *result, const json_t *message) {
    static const char *const keys[] = {"name", "host", "solver_build"};
    json_t *record = json_copy(result), *worker = json_object_get(message, "worker");
    for (size_t i = 0; i < sizeof keys / sizeof *keys; i++)
        json_object_set(record, keys[i], json_object_get(worker, keys[i]));
    return record;
}

static void announce_conflict(struct coordinator *coordinator, json_t *record) {
    json_t *other = store_row(coordinator->store, "opposing_solver", json_incref(record));
    bool proved = json_get_verdict(record, "verdict") == VERDICT_TRUE;
    if (other && !json_get_integer(other, "setting"))
        dispatch_notice(coordinator,
                        "CONFLICT on problem %lld: %s has a %s, but the input's answer is %s",
                        (long long)json_get_integer(record, "problem"),
                        json_get_string(coordinator->setting, "solver"), proved ? "proof" : "model",
                        proved ? "false" : "true");
    else if (other)
        dispatch_notice(coordinator,
                        "CONFLICT on problem %lld: %s has a %s, but %s (setting %lld) has a %s",
                        (long long)json_get_integer(record, "problem"),
                        json_get_string(coordinator->setting, "solver"), proved ? "proof" : "model",
                        json_get_string(other, "solver"),
                        (long long)json_get_integer(other, "setting"), proved ? "model" : "proof");
    json_decref(other);
}

// At most OBSTACLE_BYTES of it, cut between two characters.
static json_t *shorten(const char *obstacle) {
    size_t length = strlen(obstacle);
    if (length <= OBSTACLE_BYTES)
        return json_string(obstacle);
    length = OBSTACLE_BYTES;
    while ((obstacle[length] & 0xC0) == 0x80)
        length--;
    return json_sprintf("%.*s…", (int)length, obstacle);
}

// What the store keeps of a search's stages: enough to group the failures. Null after a verdict.
static json_t *short_stages(const json_t *attempt) {
    const json_t *stages = json_object_get(attempt, "stages");
    if (json_has(attempt, "verdict") || !json_array_size(stages))
        return json_null();
    static const char *const kept[] = {"name", "method", "work", "outcome", "limit"};
    json_t *forms = json_array();
    for (size_t i = 0; i < json_array_size(stages); i++) {
        const json_t *stage = json_array_get(stages, i);
        json_t *form = json_object();
        for (size_t k = 0; k < sizeof kept / sizeof *kept; k++)
            if (json_has(stage, kept[k]))
                json_object_set(form, kept[k], json_object_get(stage, kept[k]));
        if (json_has(stage, "obstacle"))
            json_object_set_new(form, "obstacle", shorten(json_get_string(stage, "obstacle")));
        json_array_append_new(forms, form);
    }
    return forms;
}

static void store_attempt(struct coordinator *coordinator, const struct job *job,
                          const json_t *message) {
    json_t *record = attributed(json_object_get(message, "attempt"), message);
    json_object_update_new(record, order_lease(coordinator, job));
    if (coordinator->options.external_build)
        json_object_set_new(record, "solver_build", json_text(coordinator->options.external_build));
    json_object_set_new(record, "stages", short_stages(record));
    if (json_has(record, "fault"))
        dispatch_notice(coordinator, "FAULT of the solver on problem %lld: %.300s",
                        (long long)job->problem, json_get_string(record, "fault"));
    enum status status = status_of(record);
    if (status == STATUS_FOUND)
        store_run(coordinator->store, "add_certificate", json_incref(record));
    store_run(coordinator->store, "add_attempt", json_incref(record));

    if (status == STATUS_TIMEOUT &&
        schedule_add_search(coordinator->schedule, job->problem, job->seconds))
        status = STATUS_PENDING;
    json_object_set_new(record, "status", json_string(status_name(status)));
    store_run(coordinator->store, "settle_search", json_incref(record));
    count_change(coordinator, STATUS_PENDING, status);
    if (json_has(record, "verdict") &&
        !json_member_is(json_object_get(message, "receipt"), "status", "rejected"))
        announce_conflict(coordinator, record);
    if (status == STATUS_FOUND && !json_has(message, "receipt"))
        seek_judgement(coordinator, job, record);
    json_decref(record);
}

// `claim` has the verdict and the hash of the certificate.
static bool receipt_fits(const struct coordinator *coordinator, const json_t *receipt,
                         const json_t *outcome, const json_t *claim) {
    struct law source, target;
    struct judge_request problem = {.source = &source, .target = &target};
    struct error unused;
    if (!json_get_law(outcome, "law", &source, &unused) ||
        !json_get_law(outcome, "target", &target, &unused) ||
        !json_get_conditions(outcome, &problem.conditions, &unused))
        return false;
    char problem_sha256[SHA256_HEX_SIZE];
    judge_request_sha256(problem_sha256, &problem);
    conditions_free(&problem.conditions);
    return json_has(claim, "certificate_sha256") &&
           json_member_is(receipt, "problem_sha256", problem_sha256) &&
           json_member_is(receipt, "certificate_sha256",
                          json_get_string(claim, "certificate_sha256")) &&
           json_member_is(receipt, "verdict", json_get_string(claim, "verdict")) &&
           json_member_is(receipt, "policy", json_get_string(coordinator->setting, "policy"));
}

static void store_receipt(struct coordinator *coordinator, const struct job *job,
                          const json_t *message) {
    json_t *receipt = json_object_get(message, "receipt");
    json_t *record = attributed(receipt, message);
    json_object_set_new(record, "problem", json_integer(job->problem));
    json_object_set(record, "body", receipt);
    store_run(coordinator->store, "drop_remote_jobs", json_incref(record));
    settle_judgement(coordinator, job, store_row(coordinator->store, "add_receipt", record),
                     status_of(receipt));
    const char *why = json_get_string(receipt, "message");
    if (status_of(receipt) == STATUS_REJECTED)
        dispatch_notice(coordinator, "the judge rejected the certificate of problem %lld: %.300s",
                        (long long)job->problem, why ? why : "no reason given");
}

bool results_take(struct coordinator *coordinator, const struct job *job, const json_t *message) {
    json_t *outcome = order_outcome(coordinator, job);
    bool has_receipt = json_has(message, "receipt");
    bool fits = !outcome || !has_receipt ||
                receipt_fits(coordinator, json_object_get(message, "receipt"), outcome,
                             job_is_search(job) ? json_object_get(message, "attempt") : outcome);
    if (fits)
        schedule_settle(coordinator->schedule, job);
    if (fits && outcome && job_is_search(job))
        store_attempt(coordinator, job, message);
    if (fits && outcome && has_receipt)
        store_receipt(coordinator, job, message);
    json_decref(outcome);
    return fits;
}

void results_keep_remote_job(struct coordinator *coordinator, const json_t *message) {
    const json_t *remote = json_object_get(message, "remote_job");
    struct job job;
    if (!remote || !order_read_lease(coordinator, message, &job))
        return;
    json_t *record = order_outcome(coordinator, &(struct job){.problem = job.problem});
    if (record &&
        json_member_is(remote, "certificate_sha256",
                       json_get_string(record, "certificate_sha256")) &&
        json_member_is(remote, "verdict", json_get_string(record, "verdict"))) {
        order_name_remote_job(coordinator, record, json_get_string(remote, "backend"));
        json_object_set(record, "id", json_object_get(remote, "id"));
        store_run(coordinator->store, "keep_remote_job", json_incref(record));
    }
    json_decref(record);
}
