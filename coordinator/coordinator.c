// Loading the work that is left, and the loop that serves it.
#include "common/clock.h"
#include "common/memory.h"
#include "coordinator/dispatch.h"

#include <stdlib.h>
#include <string.h>

enum {
    BATCH_MESSAGES = 1024,
    NO_JUDGE_NOTICE_SECONDS = 10
};

static const double tick_seconds = 0.1;

// The parameters of the statements that load the work.
static json_t *setting_key(const struct coordinator *coordinator) {
    const struct selection *selection = &coordinator->options.selection;
    return json_pack("{sO so sI sI sb sb}", "setting", json_object_get(coordinator->setting, "id"),
                     "partition", json_text(selection->partition), "sample",
                     (json_int_t)selection->sample, "seed", (json_int_t)selection->seed, "all",
                     !selection->partition && !selection->sample, "certified",
                     !coordinator->options.rungs.count);
}

static bool load_count(void *context, json_t *row) {
    struct coordinator *coordinator = context;
    if (status_of(row) < STATUS_COUNT)
        coordinator->counts[status_of(row)] = json_get_integer(row, "count");
    return true;
}

static bool load_search(void *schedule, json_t *row) {
    schedule_add_search(schedule, json_get_integer(row, "problem"),
                        json_get_number(row, "tried_seconds"));
    return true;
}

static bool load_judgement(void *schedule, json_t *row) {
    schedule_add_judgement(schedule, json_get_integer(row, "problem"));
    return true;
}

static bool check_partition(struct coordinator *coordinator, struct error *error) {
    const char *partition = coordinator->options.selection.partition;
    if (!partition)
        return true;
    json_t *row = store_row(coordinator->store, "partition_exists", setting_key(coordinator));
    bool exists = row != NULL;
    json_decref(row);
    return store_check(coordinator->store, error) &&
           (exists ||
            error_set(error, ERROR_INPUT,
                      "there is no partition '%s'; 'tracetree status' lists them", partition));
}

// Keeps a job ready for each slot, and no more, since any answer may make other questions needless.
// A new problem is committed before it goes out, or a restart could give its number to another.
static void grow(struct coordinator *coordinator) {
    struct growth *growth = coordinator->options.growth;
    size_t seen = schedule_running(coordinator->schedule) + coordinator->told_to_wait;
    coordinator->told_to_wait = 0;
    if (seen > coordinator->most_slots)
        coordinator->most_slots = seen;
    size_t slots = coordinator->most_slots, held = schedule_size(coordinator->schedule);
    if (!growth)
        return;
    coordinator->unqueued =
        growth->supply(growth, coordinator, slots > held ? slots - held : 0, !held);
    coordinator->growing = schedule_size(coordinator->schedule) > 0;
}

static bool load(struct coordinator *coordinator, struct error *error) {
    struct store *store = coordinator->store;
    store_begin(store);
    coordinator->campaign = store_row(store, "campaign", NULL);
    coordinator->setting = campaign_setting(store, coordinator->options.setting, error);
    if (!coordinator->setting || !check_partition(coordinator, error))
        return false;
    store_run(store, "start_choosing", NULL);
    if (coordinator->options.selection.partition || coordinator->options.selection.sample)
        store_run(store, "choose", setting_key(coordinator));
    store_each(store, "outcome_counts", setting_key(coordinator), load_count, coordinator);
    if (coordinator->options.growth) {
        schedule_hold(coordinator->schedule);
        grow(coordinator);
        return store_commit(store, error);
    }
    store_each(store, "pending", setting_key(coordinator), load_search, coordinator->schedule);
    if (coordinator->options.judge.backend)
        store_each(store, "unjudged", setting_key(coordinator), load_judgement,
                   coordinator->schedule);
    return store_commit(store, error);
}

struct coordinator *coordinator_new(struct store *store, const struct coordinator_options *options,
                                    struct error *error) {
    struct coordinator *coordinator = memory_zeroed(1, sizeof *coordinator);
    coordinator->store = store;
    coordinator->options = *options;
    coordinator->most_slots = 1;
    coordinator->schedule = schedule_new(&options->rungs);
    if (load(coordinator, error))
        return coordinator;
    coordinator_free(coordinator);
    return NULL;
}

void coordinator_free(struct coordinator *coordinator) {
    if (!coordinator)
        return;
    schedule_free(coordinator->schedule);
    json_decref(coordinator->campaign);
    json_decref(coordinator->setting);
    free(coordinator);
}

struct coordinator_progress coordinator_progress(const struct coordinator *coordinator) {
    struct coordinator_progress progress = {.stage = schedule_stage(coordinator->schedule),
                                            .running = schedule_running(coordinator->schedule),
                                            .abandoned = coordinator->abandoned};
    if (progress.stage.left && progress.stage.rung_seconds == coordinator->unqueued.rung_seconds)
        progress.stage.left += coordinator->unqueued.left;
    memcpy(progress.counts, coordinator->counts, sizeof progress.counts);
    return progress;
}

struct held_reply {
    struct peer peer;
    json_t *message;
};

// One transaction. A job may go out at once, because its result is checked against the store when
// it comes. Every other reply waits for the commit.
static bool serve_batch(struct coordinator *coordinator, struct channel *channel,
                        struct held_reply *held, struct error *error) {
    // Taken first, so that the time that the store may take counts against no lease.
    double started_at = clock_seconds();
    size_t held_count = 0, received = 0;
    store_begin(coordinator->store);
    for (; received < BATCH_MESSAGES; received++) {
        struct held_reply *reply = &held[held_count];
        json_t *message;
        struct error fault;
        if (!channel_receive(channel, &reply->peer, &message, &fault))
            break;
        reply->message = message ? dispatch_message(coordinator, message, clock_seconds())
                                 : dispatch_refusal(coordinator, &fault);
        json_decref(message);
        if (message_type(reply->message) == MESSAGE_JOB && store_check(coordinator->store, error)) {
            channel_send(channel, &reply->peer, reply->message);
            json_decref(reply->message);
        } else {
            held_count++;
        }
    }
    if (received < BATCH_MESSAGES) // else heartbeats may still be waiting
        dispatch_expire(coordinator, started_at);
    grow(coordinator);
    bool committed = store_commit(coordinator->store, error);
    for (size_t i = 0; i < held_count; i++) {
        if (committed)
            channel_send(channel, &held[i].peer, held[i].message);
        json_decref(held[i].message);
    }
    return committed;
}

// Workers that heard nothing while another client locks the store would give up.
static void ask_for_patience(void *channel) {
    channel_announce(channel, MESSAGE_WAIT);
}

static void warn_without_judge(struct coordinator *coordinator,
                               const struct coordinator_progress *progress, double seconds) {
    if (coordinator->met_judge || seconds < NO_JUDGE_NOTICE_SECONDS ||
        (progress->stage.rung_seconds > 0 && !coordinator->options.searches_call_judge) ||
        !progress->stage.left)
        return;
    dispatch_notice(coordinator, "jobs wait for a worker that can judge; "
                                 "'tracetree setup' installs Lean on a worker's machine");
    coordinator->met_judge = true; // say it once
}

bool coordinator_serve(struct coordinator *coordinator, struct channel *channel, int stop_fd,
                       int other_stop_fd, struct error *error) {
    const struct coordinator_options *options = &coordinator->options;
    struct held_reply *held = memory_zeroed(BATCH_MESSAGES, sizeof *held);
    double linger_seconds = options->linger ? 1.5 * WIRE_PULSE_SECONDS : 0;
    double started_at = clock_seconds(), busy_at = started_at;
    bool ok = true, stopped = false;
    store_while_waiting(coordinator->store, ask_for_patience, channel);
    while (ok && !stopped) {
        struct coordinator_progress progress = coordinator_progress(coordinator);
        if (options->progress)
            options->progress(options->context, &progress);
        if (progress.stage.left)
            busy_at = clock_seconds();
        else if (clock_seconds() - busy_at >= linger_seconds)
            break;
        warn_without_judge(coordinator, &progress, busy_at - started_at);
        stopped = channel_wait(channel, stop_fd, other_stop_fd, tick_seconds) & ~READY_MESSAGE;
        struct error reason;
        if (channel_take_refusal(channel, &reason))
            json_decref(dispatch_refusal(coordinator, &reason));
        ok = serve_batch(coordinator, channel, held, error);
    }
    store_while_waiting(coordinator->store, NULL, NULL);
    // A slot that is stalled just now would else find the coordinator gone, and take it for dead.
    if (ok && !schedule_stage(coordinator->schedule).left)
        channel_announce(channel, MESSAGE_DONE);
    free(held);
    return ok;
}

bool coordinator_drain(struct coordinator *coordinator, struct channel *channel,
                       struct error *error) {
    struct held_reply *held = memory_zeroed(BATCH_MESSAGES, sizeof *held);
    bool ok = true;
    while (ok && channel_wait(channel, -1, -1, 0))
        ok = serve_batch(coordinator, channel, held, error);
    free(held);
    return ok;
}
