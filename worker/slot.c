#include "worker/slot.h"

#include "common/clock.h"
#include "worker/jobs.h"

enum {
    JUDGE_IDLE_SECONDS = 600 // after which Lean's memory is given back
};

static const double shortest_pause = 0.005, longest_pause = WIRE_PULSE_SECONDS / 4;

static void extend_streak(struct streak *streak, int64_t problem) {
    for (int i = 0; i < streak->length; i++)
        if (streak->problems[i] == problem)
            return;
    streak->problems[streak->length++] = problem;
}

static void report_failure(struct slot *slot, struct streak *streak, const struct error *failure) {
    json_t *lease = json_object_get(slot->job, "lease");
    json_decref(link_ask(&slot->link, MESSAGE_FAILURE,
                         json_pack("{sO so sb}", "lease", lease, "reason",
                                   json_text(failure->message), "unanswered", slot->unanswered)));
    slot->tally.failures++;
    if (!slot->unanswered)
        extend_streak(streak, json_get_integer(lease, "problem"));
    if (streak->length == SLOT_MAX_STREAK)
        error_set(&slot->error, ERROR_INFRASTRUCTURE, "%d jobs in a row failed; the last: %s",
                  SLOT_MAX_STREAK, failure->message);
    link_pause(&slot->link, longest_pause);
}

static void run_job(struct slot *slot, const json_t *job) {
    slot->job = job;
    slot->dropped = slot->unanswered = false;
    bool judging = json_has(job, "judge");
    struct error failure = {0};
    json_t *result = job_run_held(slot, &failure);
    json_t *lease = json_object_get(job, "lease");
    struct streak *streak = judging ? &slot->failed_judgements : &slot->failed_searches;
    if (result) {
        json_object_set(result, "lease", lease);
        json_t *ack = link_ask(&slot->link, judging ? MESSAGE_RECEIPT : MESSAGE_ATTEMPT, result);
        *(judging ? &slot->tally.judgements : &slot->tally.searches) += ack != NULL;
        streak->length = 0;
        json_decref(ack);
    } else if (slot->dropped) {
        link_tell(&slot->link, MESSAGE_RELEASE, json_pack("{sO}", "lease", lease));
    } else if (!judging && failure.kind == ERROR_INPUT) { // every other search would fail alike
        link_tell(&slot->link, MESSAGE_RELEASE, json_pack("{sO}", "lease", lease));
        error_set(&slot->error, ERROR_INFRASTRUCTURE, "%s", failure.message);
    } else {
        report_failure(slot, streak, &failure);
    }
    json_decref(slot->link.remote_job);
    slot->link.remote_job = NULL;
}

static void serve(struct slot *slot) {
    double pause = 0;
    while (!slot->error.kind && !slot->link.done && link_pause(&slot->link, pause)) {
        if (slot->judge && clock_seconds() - slot->judged_at > JUDGE_IDLE_SECONDS)
            job_stop_judge(slot);
        json_t *reply = link_ask(&slot->link, MESSAGE_REQUEST, NULL);
        enum message_type type = message_type(reply);
        if (!json_has(reply, "search"))
            searcher_rest(&slot->searcher);
        if (type == MESSAGE_JOB)
            run_job(slot, reply);
        json_decref(reply);
        pause = type == MESSAGE_JOB ? 0 : 2 * pause + shortest_pause;
        if (pause > longest_pause)
            pause = longest_pause;
    }
}

void slot_run(struct slot *slot) {
    if (link_open(&slot->link, slot->options, slot->index, slot->stop_fd, &slot->error))
        serve(slot);
    job_stop_judge(slot);
    searcher_rest(&slot->searcher);
    sandbox_rest();
    external_free(slot->prover);
    link_close(&slot->link);
}
