#include "coordinator/dispatch.h"

#include "coordinator/orders.h"
#include "coordinator/results.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void dispatch_notice(const struct coordinator *coordinator, const char *format, ...) {
    char message[2048];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    if (coordinator->options.notice)
        coordinator->options.notice(coordinator->options.context, message);
}

json_t *dispatch_refusal(struct coordinator *coordinator, const struct error *reason) {
    if (strcmp(reason->message, coordinator->last_refusal.message) != 0)
        dispatch_notice(coordinator, "refused a worker: %s", reason->message);
    coordinator->last_refusal = *reason;
    return message_new(MESSAGE_REFUSED, json_pack("{so}", "reason", json_text(reason->message)));
}

static const char *slot_of(const json_t *message) {
    return json_get_string(json_object_get(message, "worker"), "slot");
}

static void renew(const struct coordinator *coordinator, struct lease *lease, const json_t *message,
                  double now) {
    lease->expires_at = now + coordinator->options.lease_seconds;
    snprintf(lease->worker, sizeof lease->worker, "%s",
             json_get_string(json_object_get(message, "worker"), "name"));
}

static bool can_judge(const struct coordinator *coordinator, const json_t *worker) {
    const char *backend = coordinator->options.judge.backend;
    return backend && json_get_boolean(worker, "judges") &&
           (strcmp(backend, "lean") != 0 || json_get_boolean(worker, "has_lean"));
}

static json_t *on_request(struct coordinator *coordinator, const json_t *message, double now) {
    struct schedule *schedule = coordinator->schedule;
    bool judges = can_judge(coordinator, json_object_get(message, "worker"));
    coordinator->met_judge |= judges;
    // A slot that asks while it holds a lease did not get the job.
    struct lease *lease = schedule_lease_of_slot(schedule, slot_of(message));
    json_t *reply = lease ? order_new(coordinator, &lease->job) : NULL;
    if (lease && !reply)
        schedule_settle(schedule, &lease->job);
    bool fit = judges || !coordinator->options.searches_call_judge;
    size_t most = coordinator->options.max_judgements;
    judges = judges && (!most || schedule_judging(schedule) < most);
    for (struct job job; !reply && fit && schedule_next(schedule, judges, &job);)
        if ((reply = order_new(coordinator, &job)))
            lease = schedule_grant(schedule, &job, slot_of(message));
    bool more = schedule_stage(schedule).left || coordinator->growing;
    coordinator->told_to_wait += !reply;
    if (!reply)
        return message_new(more ? MESSAGE_WAIT : MESSAGE_DONE, NULL);
    renew(coordinator, lease, message, now);
    return reply;
}

// After a restart or an expiry a slot runs a job without a lease. It gets one if nobody else has.
static struct lease *adopt(struct coordinator *coordinator, const struct job *job,
                           const char *slot) {
    bool wanted = job_is_search(job) ? coordinator->options.rungs.count > 0
                                     : coordinator->options.judge.backend != NULL;
    json_t *outcome = wanted ? order_outcome(coordinator, job) : NULL;
    if (!outcome)
        return NULL;
    json_decref(outcome);
    struct lease *other = schedule_lease_of_slot(coordinator->schedule, slot);
    if (other)
        schedule_give_back(coordinator->schedule, other, false);
    return schedule_grant(coordinator->schedule, job, slot);
}

static json_t *on_heartbeat(struct coordinator *coordinator, const json_t *message, double now) {
    struct job job;
    if (!order_read_lease(coordinator, message, &job))
        return message_new(MESSAGE_CANCEL, NULL);
    struct lease *lease = schedule_lease_of_job(coordinator->schedule, &job);
    if (!lease)
        lease = adopt(coordinator, &job, slot_of(message));
    if (!lease || strcmp(lease->slot, slot_of(message)) != 0)
        return message_new(MESSAGE_CANCEL, NULL);
    renew(coordinator, lease, message, now);
    return message_new(MESSAGE_ACK, NULL);
}

static json_t *on_result(struct coordinator *coordinator, const json_t *message) {
    struct job job;
    bool is_attempt = message_type(message) == MESSAGE_ATTEMPT;
    if (!order_read_lease(coordinator, message, &job) || is_attempt != job_is_search(&job))
        return message_new(MESSAGE_ACK, NULL);
    if (results_take(coordinator, &job, message)) {
        if (is_attempt)
            results_keep_remote_job(coordinator, message);
        struct growth *growth = coordinator->options.growth;
        if (growth)
            growth->notice(growth, job.problem);
        return message_new(MESSAGE_ACK, NULL);
    }
    return dispatch_refusal(
        coordinator,
        &(struct error){ERROR_INPUT, "the receipt does not match its problem and certificate"});
}

// A `final` failure is not worth another try in this run.
static void fail_lease(struct coordinator *coordinator, struct lease *lease, const char *reason,
                       bool final) {
    struct lease lost = *lease;
    json_t *failure = order_lease(coordinator, &lost.job);
    json_object_set_new(failure, "worker", json_text(lost.worker));
    json_object_set_new(failure, "reason", json_text(reason));
    store_run(coordinator->store, "add_failure", failure);
    if (final)
        schedule_settle(coordinator->schedule, &lost.job);
    bool retried = !final && schedule_give_back(coordinator->schedule, lease, true);
    coordinator->abandoned += !retried;
    dispatch_notice(coordinator, "the %s of problem %lld failed on %s and %s: %s",
                    job_is_search(&lost.job) ? "search" : "judgement", (long long)lost.job.problem,
                    lost.worker, retried ? "will be tried again" : "is left for the next run",
                    reason);
}

static json_t *on_return(struct coordinator *coordinator, const json_t *message) {
    struct job job;
    struct lease *lease = order_read_lease(coordinator, message, &job)
                              ? schedule_lease_of_job(coordinator->schedule, &job)
                              : NULL;
    if (lease && strcmp(lease->slot, slot_of(message)) == 0) {
        if (message_type(message) == MESSAGE_FAILURE)
            fail_lease(coordinator, lease, json_get_string(message, "reason"),
                       json_get_boolean(message, "unanswered"));
        else
            schedule_give_back(coordinator->schedule, lease, false);
    }
    return message_new(MESSAGE_ACK, NULL);
}

static json_t *answer(struct coordinator *coordinator, const json_t *message, double now) {
    enum message_type type = message_type(message);
    if (type >= MESSAGE_JOB)
        return dispatch_refusal(coordinator,
                                &(struct error){ERROR_INPUT, "workers send no such message"});
    const json_t *worker = json_object_get(message, "worker");
    if (!json_member_is(worker, "solver_build", coordinator->options.solver_build)) {
        struct error reason;
        error_set(&reason, ERROR_INPUT,
                  "the worker has solver build %.64s and the coordinator %s; use one version of "
                  "tracetree on all machines",
                  json_get_string(worker, "solver_build"), coordinator->options.solver_build);
        return dispatch_refusal(coordinator, &reason);
    }
    if (type == MESSAGE_HEARTBEAT || type == MESSAGE_FAILURE || type == MESSAGE_RELEASE)
        results_keep_remote_job(coordinator, message);
    switch (type) {
    case MESSAGE_REQUEST:
        return on_request(coordinator, message, now);
    case MESSAGE_HEARTBEAT:
        return on_heartbeat(coordinator, message, now);
    case MESSAGE_ATTEMPT:
    case MESSAGE_RECEIPT:
        return on_result(coordinator, message);
    default:
        return on_return(coordinator, message);
    }
}

json_t *dispatch_message(struct coordinator *coordinator, const json_t *message, double now) {
    json_t *reply = answer(coordinator, message, now);
    json_object_set_new(reply, "sequence", json_integer(json_get_integer(message, "sequence")));
    return reply;
}

void dispatch_expire(struct coordinator *coordinator, double now) {
    for (struct lease *lease; (lease = schedule_expired_lease(coordinator->schedule, now));)
        fail_lease(coordinator, lease, "the worker went silent", false);
}
