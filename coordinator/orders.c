#include "coordinator/orders.h"

#include "worker/search.h"

#include <math.h>
#include <string.h>

enum {
    HEARTBEATS_PER_LEASE = 5
};

json_t *order_lease(const struct coordinator *coordinator, const struct job *job) {
    return json_pack("{sO sO sI ss sf}", "campaign", json_object_get(coordinator->campaign, "id"),
                     "setting", json_object_get(coordinator->setting, "id"), "problem",
                     (json_int_t)job->problem, "kind", job_is_search(job) ? "search" : "judge",
                     "seconds", job->seconds);
}

bool order_read_lease(const struct coordinator *coordinator, const json_t *message,
                      struct job *job) {
    const json_t *lease = json_object_get(message, "lease");
    *job = (struct job){json_get_integer(lease, "problem"),
                        .seconds = json_get_number(lease, "seconds")};
    return json_member_is(lease, "campaign", json_get_string(coordinator->campaign, "id")) &&
           json_get_integer(lease, "setting") == json_get_integer(coordinator->setting, "id") &&
           json_member_is(lease, "kind", job_is_search(job) ? "search" : "judge");
}

json_t *order_outcome(struct coordinator *coordinator, const struct job *job) {
    json_t *outcome = store_row(coordinator->store, "outcome", order_lease(coordinator, job));
    if (job_is_search(job) ? status_of(outcome) == STATUS_PENDING &&
                                 json_get_number(outcome, "tried_seconds") < job->seconds
                           : status_of(outcome) == STATUS_FOUND)
        return outcome;
    json_decref(outcome);
    return NULL;
}

static bool is_external(const struct coordinator *coordinator) {
    return !json_member_is(coordinator->setting, "solver", SOLVER_NAME);
}

static json_t *judge_settings(const struct coordinator *coordinator) {
    const struct judge_options *judge = &coordinator->options.judge;
    return json_pack("{so sf sf sI sO sb}", "backend", json_text(judge->backend), "seconds",
                     judge->seconds, "cutoff_seconds", judge->cutoff_seconds, "memory_bytes",
                     (json_int_t)judge->memory_bytes, "policy",
                     json_object_get(coordinator->setting, "policy"), "untrusted",
                     judge->cold || is_external(coordinator));
}

static json_t *search_order(const struct coordinator *coordinator, const struct job *job) {
    const json_t *setting = coordinator->setting;
    json_t *order = json_pack("{sO sO sO sO}", "solver", json_object_get(setting, "solver"),
                              "method", json_object_get(setting, "method"), "memory_bytes",
                              json_object_get(setting, "memory_bytes"), "certificate_limit_bytes",
                              json_object_get(setting, "certificate_limit_bytes"));
    static const char *const further[] = {"policy", "stage", "tuning"};
    for (size_t i = 0; i < sizeof further / sizeof *further; i++)
        if (json_has(setting, further[i]))
            json_object_set(order, further[i], json_object_get(setting, further[i]));
    // A graph does not ask every question again.
    const struct rungs *rungs = &coordinator->options.rungs;
    if (!coordinator->options.growth && job->seconds < rungs->seconds[rungs->count - 1])
        json_object_set_new(order, "provisional", json_true());
    if (is_external(coordinator))
        json_object_set_new(order, "solver_build", json_text(coordinator->options.external_build));
    if (coordinator->options.searches_call_judge)
        json_object_set_new(order, "judge", judge_settings(coordinator));
    return order;
}

// A store gets passed around, so it keeps no user name or password of a URL.
void order_name_remote_job(const struct coordinator *coordinator, json_t *outcome,
                           const char *backend) {
    const char *slashes = strstr(backend, "//"), *authority = slashes ? slashes + 2 : backend;
    const char *at = memrchr(authority, '@', strcspn(authority, "/"));
    struct text url = {0};
    text_format(&url, "%.*s%s", (int)(authority - backend), backend, at ? at + 1 : authority);
    json_object_set_new(outcome, "backend", json_text(url.bytes));
    json_object_set(outcome, "policy", json_object_get(coordinator->setting, "policy"));
    text_free(&url);
}

static json_t *judge_order(struct coordinator *coordinator, json_t *outcome) {
    json_t *certificate = store_row(coordinator->store, "certificate", json_incref(outcome));
    json_t *order = judge_settings(coordinator);
    json_object_set(order, "verdict", json_object_get(outcome, "verdict"));
    json_object_set(order, "certificate", json_object_get(certificate, "lean"));
    json_decref(certificate);
    order_name_remote_job(coordinator, outcome, coordinator->options.judge.backend);
    json_t *remote = store_row(coordinator->store, "remote_job", json_incref(outcome));
    if (remote)
        json_object_set(order, "remote_job", json_object_get(remote, "job_id"));
    json_decref(remote);
    return order;
}

json_t *order_new(struct coordinator *coordinator, const struct job *job) {
    json_t *outcome = order_outcome(coordinator, job);
    if (!outcome)
        return NULL;
    bool search = job_is_search(job);
    double interval =
        fmin(coordinator->options.lease_seconds / HEARTBEATS_PER_LEASE, WIRE_PULSE_SECONDS);
    json_t *body =
        json_pack("{so sf sO sO so}", "lease", order_lease(coordinator, job), "heartbeat_seconds",
                  interval, "law", json_object_get(outcome, "law"), "target",
                  json_object_get(outcome, "target"), search ? "search" : "judge",
                  search ? search_order(coordinator, job) : judge_order(coordinator, outcome));
    if (json_has(outcome, "assume"))
        json_object_set_new(body, "assume",
                            json_loads(json_get_string(outcome, "assume"), 0, NULL));
    if (json_get_integer(outcome, "finite"))
        json_object_set_new(body, "finite", json_true());
    if (search && is_external(coordinator))
        json_object_set_new(body, "names",
                            store_row(coordinator->store, "names", order_lease(coordinator, job)));
    json_decref(outcome);
    return message_new(MESSAGE_JOB, body);
}
