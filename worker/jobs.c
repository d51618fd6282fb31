#include "worker/jobs.h"

#include "common/clock.h"
#include "common/sha256.h"
#include "worker/external/sair.h"
#include "worker/external/tptp.h"
#include "worker/search.h"

#include <string.h>

struct task {
    struct slot *slot;
    struct law source, target;
    struct conditions conditions;
    const json_t *judge_order;
    struct waiter waiter;
    struct error *failure;
};

static bool keep_lease(void *context, int fd) {
    struct slot *slot = context;
    slot->dropped = slot->dropped || !link_keep_lease(&slot->link, slot->job, fd);
    return !slot->dropped;
}

void job_stop_judge(struct slot *slot) {
    judge_free(slot->judge);
    json_decref(slot->judge_settings);
    slot->judge = NULL;
    slot->judge_settings = NULL;
}

// A coordinator that was restarted may ask for another judge.
static bool prepare_judge(struct slot *slot, const json_t *order, struct error *error) {
    struct judge_options options = {.backend = json_get_string(order, "backend"),
                                    .seconds = json_get_number(order, "seconds"),
                                    .cutoff_seconds = json_get_number(order, "cutoff_seconds"),
                                    .memory_bytes =
                                        (uint64_t)json_get_integer(order, "memory_bytes")};
    json_t *settings = json_pack("[OffI]", json_object_get(order, "backend"), options.seconds,
                                 options.cutoff_seconds, (json_int_t)options.memory_bytes);
    if (slot->judge && json_equal(settings, slot->judge_settings)) {
        json_decref(settings);
        return true;
    }
    job_stop_judge(slot);
    slot->judge_settings = settings;
    slot->judge = judge_new(&options, error);
    return slot->judge != NULL;
}

static bool read_policy(const json_t *order, enum judge_policy *policy, struct error *error) {
    const char *name = json_get_string(order, "policy");
    return (name && judge_policy_parse(policy, name)) ||
           error_set(error, ERROR_INFRASTRUCTURE, "this worker lacks the job's policy");
}

// The id goes with what it is for, so that it can never be taken for another certificate's.
static bool take_remote_job(struct task *task, const struct judge_request *request) {
    struct link *link = &task->slot->link;
    char id[JUDGE_REMOTE_JOB_SIZE], sha256[SHA256_HEX_SIZE];
    if (!judge_take_remote_job(task->slot->judge, id))
        return false;
    sha256_string(request->certificate, sha256);
    json_decref(link->remote_job);
    link->remote_job = json_pack(
        "{sO so ss ss}", "backend", json_object_get(task->judge_order, "backend"), "id",
        json_text(id), "certificate_sha256", sha256, "verdict", verdict_name(request->verdict));
    return true;
}

static json_t *await_receipt(struct task *task, const struct judge_request *request) {
    struct slot *slot = task->slot;
    while (keep_lease(slot, judge_fd(slot->judge))) {
        if (!take_remote_job(task, request)) {
            json_t *receipt = judge_collect(slot->judge, task->failure);
            slot->unanswered = !receipt && judge_unanswered(slot->judge);
            return receipt;
        }
        link_beat(&slot->link, slot->job);
    }
    judge_cancel(slot->judge);
    take_remote_job(task, request);
    return NULL;
}

static json_t *judge_certificate(void *context, enum verdict verdict, const char *certificate) {
    struct task *task = context;
    struct slot *slot = task->slot;
    struct judge_request request = {.source = &task->source,
                                    .target = &task->target,
                                    .verdict = verdict,
                                    .certificate = certificate,
                                    .certificate_size = strlen(certificate),
                                    .untrusted = json_get_boolean(task->judge_order, "untrusted"),
                                    .remote_job = json_get_string(task->judge_order, "remote_job"),
                                    .announce_remote_job = true,
                                    .conditions = task->conditions};
    if (!read_policy(task->judge_order, &request.policy, task->failure) ||
        !prepare_judge(slot, task->judge_order, task->failure))
        return NULL;
    judge_start(slot->judge, &request);
    json_t *receipt = await_receipt(task, &request);
    slot->judged_at = clock_seconds();
    return receipt;
}

static json_t *search_own(struct task *task, const json_t *order, double seconds) {
    struct search_request request = {
        .source = &task->source,
        .target = &task->target,
        .seconds = seconds,
        .memory_bytes = (uint64_t)json_get_integer(order, "memory_bytes"),
        .certificate_limit_bytes = (size_t)json_get_integer(order, "certificate_limit_bytes"),
        .conditions = task->conditions,
        .stage = json_get_string(order, "stage"),
        .tuning = json_get_string(order, "tuning"),
        .provisional = json_get_boolean(order, "provisional")};
    if (json_member_is(order, "policy", judge_policy_name(JUDGE_POLICY_OFFICIAL)))
        request.countermodel_fit = JUDGE_OFFICIAL_COUNTERMODEL_BYTES;
    if (method_parse(&request.method, json_get_string(order, "method")))
        return searcher_run(&task->slot->searcher, &request, &task->waiter, task->failure);
    error_set(task->failure, ERROR_INFRASTRUCTURE, "this worker lacks the job's method");
    return NULL;
}

// The coordinator only says which solver it wants. It cannot make a worker run a command.
static const struct external *find_solver(struct slot *slot, const json_t *order,
                                          struct error *error) {
    const char *name = json_get_string(order, "solver");
    const struct external *solver = slot->options->solver;
    if (!solver && external_is_known(name)) {
        if (!slot->prover || strcmp(slot->prover->name, name) != 0) {
            external_free(slot->prover);
            slot->prover = external_new(name, NULL, error);
        }
        if (!slot->prover)
            return NULL;
        solver = slot->prover;
    }
    if (!solver)
        error_set(error, ERROR_INPUT,
                  "the campaign's solver is '%s'; start this worker with the same --solver", name);
    else if (!json_member_is(order, "solver_build", solver->build))
        error_set(error, ERROR_INPUT,
                  "this worker's '%s' differs from the coordinator's '%s'; both need the same "
                  "program, files and arguments",
                  solver->name, name);
    else
        return solver;
    return NULL;
}

static json_t *search_external(struct task *task, const json_t *order, double seconds,
                               json_t **receipt) {
    struct slot *slot = task->slot;
    struct sair_request request = {
        .search = {find_solver(slot, order, &slot->error), &task->source, &task->target, seconds,
                   (uint64_t)json_get_integer(order, "memory_bytes"), &task->waiter,
                   &task->conditions},
        .names = json_object_get(slot->job, "names"),
        .certificate_limit_bytes = (size_t)json_get_integer(order, "certificate_limit_bytes"),
        .context = task};
    if (!request.search.solver) {
        slot->dropped = true; // through no fault of the job
        return NULL;
    }
    bool prover = request.search.solver->protocol == EXTERNAL_TPTP;
    if (task->conditions.finite || (task->conditions.assumed_count && !prover))
        return json_pack("{ss ss sf}", "status", "no_candidate", "cause",
                         task->conditions.finite ? "the solver cannot be asked about finite magmas"
                                                 : "the solver cannot be given assumed laws",
                         "search_seconds", 0.0);
    if (prover)
        return tptp_search(&request.search, task->failure);
    task->judge_order = json_object_get(order, "judge");
    request.judge = json_has(order, "judge") ? judge_certificate : NULL;
    return read_policy(order, &request.policy, task->failure)
               ? sair_search(&request, receipt, task->failure)
               : NULL;
}

static json_t *run_search(struct task *task, const json_t *order) {
    double seconds = json_get_number(json_object_get(task->slot->job, "lease"), "seconds");
    json_t *receipt = NULL;
    json_t *attempt = json_member_is(order, "solver", SOLVER_NAME)
                          ? search_own(task, order, seconds)
                          : search_external(task, order, seconds, &receipt);
    json_t *result = attempt ? json_pack("{so so*}", "attempt", attempt, "receipt", receipt) : NULL;
    if (!task->slot->dropped)
        return result;
    json_decref(result); // a dialogue that was cut short might have ended otherwise
    return NULL;
}

static json_t *run_judgement(struct task *task, const json_t *order) {
    task->judge_order = order;
    json_t *receipt = judge_certificate(task, json_get_verdict(order, "verdict"),
                                        json_get_string(order, "certificate"));
    return receipt ? json_pack("{so}", "receipt", receipt) : NULL;
}

json_t *job_run_held(struct slot *slot, struct error *failure) {
    const json_t *job = slot->job;
    struct task task = {slot, .waiter = {keep_lease, slot}, .failure = failure};
    if (!json_get_law(job, "law", &task.source, failure) ||
        !json_get_law(job, "target", &task.target, failure) ||
        !json_get_conditions(job, &task.conditions, failure))
        return NULL;
    json_t *result = NULL;
    if (json_has(job, "judge"))
        result = run_judgement(&task, json_object_get(job, "judge"));
    else if (json_has(job, "search"))
        result = run_search(&task, json_object_get(job, "search"));
    else
        error_set(failure, ERROR_INFRASTRUCTURE, "the job is neither a search nor a judgement");
    conditions_free(&task.conditions);
    return result;
}
