// The coordinator hands out a campaign's jobs and stores what comes back. It takes all waiting
// messages as one transaction, and acknowledges a result only after that is committed. A result is
// stored only if its problem still needs it, so repeats and latecomers change nothing.
#pragma once

#include "common/wire/channel.h"
#include "coordinator/campaign.h"
#include "coordinator/schedule.h"
#include "judge-client/judge.h"

// The part of a campaign to work on. A sample is drawn from finished problems too, so it resumes,
// and a larger one of the same seed contains it. Without searches, it is a sample of certificates.
struct selection {
    const char *partition; // NULL: any
    size_t sample;         // 0: all
    uint64_t seed;
};

struct coordinator_progress {
    int64_t counts[STATUS_COUNT]; // of distinct problems
    struct schedule_stage stage;
    size_t running;
    int64_t abandoned; // jobs that failed too often, or that a Judge v3 left unanswered
};

struct coordinator;

// A campaign that grows by rounds chooses its own jobs: nothing is queued for it but what `supply`
// queues. Both functions are called within a transaction.
struct growth {
    // Queues up to `room` jobs. `idle` says that none waits or runs; if it then queues none, the
    // campaign has ended. Returns the work that it has in view and has not queued.
    struct schedule_stage (*supply)(struct growth *growth, struct coordinator *coordinator,
                                    size_t room, bool idle);
    // A result for this problem may have been stored.
    void (*notice)(struct growth *growth, int64_t problem);
};

struct coordinator_options {
    int64_t setting;            // 0: the current one
    struct rungs rungs;         // none: search nothing
    struct judge_options judge; // without a back end: judge nothing
    struct selection selection;
    struct growth *growth;      // NULL: all problems are in the store
    const char *solver_build;   // our own, which a worker must share
    const char *external_build; // that of the setting's solver, if it is another
    bool searches_call_judge;   // so only a slot that can judge may search
    size_t max_judgements;      // at a time, over all workers; 0: any number
    double lease_seconds;
    bool linger; // stay a moment after the end, for workers that are just connecting

    // Both may be NULL. `progress` is called often.
    void (*progress)(void *context, const struct coordinator_progress *progress);
    void (*notice)(void *context, const char *message);
    void *context;
};

// The store and the strings in `options` must outlive the coordinator.
struct coordinator *coordinator_new(struct store *store, const struct coordinator_options *options,
                                    struct error *error);
void coordinator_free(struct coordinator *coordinator);

// Serves until no job is left or one of the descriptors, which may be -1, is readable.
bool coordinator_serve(struct coordinator *coordinator, struct channel *channel, int stop_fd,
                       int other_stop_fd, struct error *error);
// Takes what workers said as they stopped, such as a last result.
bool coordinator_drain(struct coordinator *coordinator, struct channel *channel,
                       struct error *error);
struct coordinator_progress coordinator_progress(const struct coordinator *coordinator);
