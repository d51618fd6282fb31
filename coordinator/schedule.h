// What runs next, and who holds it. Searches wait by rung, the shortest first; judgements wait in
// a queue of their own. A job has at most one lease, and a slot holds at most one. A job leaves
// only by being settled, or by failing SCHEDULE_TRIES times.
//
// All this lives in memory, and is rebuilt from the store on resuming. The caller gives the time.
#pragma once

#include "common/wire/message.h"

enum {
    MAX_RUNGS = 16,
    SCHEDULE_TRIES = 5
};

// Seconds, ascending.
struct rungs {
    double seconds[MAX_RUNGS];
    int count;
};

// Those of `list`, such as "1,10" or "none", that are shorter than `top`, and then `top`.
bool rungs_parse(struct rungs *rungs, const char *list, double top, struct error *error);

struct job {
    int64_t problem;
    double seconds; // the rung of a search; 0 for a judgement
    int failures;
};

static inline bool job_is_search(const struct job *job) {
    return job->seconds > 0;
}

struct lease {
    struct job job;
    char slot[WIRE_SLOT_SIZE];
    char worker[64];
    double expires_at;
};

// The work that is nearest to its end: the lowest rung that has any, or else the judgements.
struct schedule_stage {
    double rung_seconds; // 0 for the judgements
    size_t left;         // waiting or running
};

struct schedule;

struct schedule *schedule_new(const struct rungs *rungs);
void schedule_free(struct schedule *schedule);

// Queues the first rung above `tried_seconds`. False if there is none.
bool schedule_add_search(struct schedule *schedule, int64_t problem, double tried_seconds);
void schedule_add_judgement(struct schedule *schedule, int64_t problem);
// From now on the two functions above queue nothing, and only `schedule_add` does.
void schedule_hold(struct schedule *schedule);
// A search goes to the nearest rung.
void schedule_add(struct schedule *schedule, struct job job);
// Takes the next job that has no lease. A slot that can judge gets judgements first.
bool schedule_next(struct schedule *schedule, bool judges, struct job *job);

// A `struct lease *` is valid until the next call that grants or ends a lease.
struct lease *schedule_grant(struct schedule *schedule, const struct job *job, const char *slot);
struct lease *schedule_lease_of_slot(struct schedule *schedule, const char *slot);
struct lease *schedule_lease_of_job(struct schedule *schedule, const struct job *job);
struct lease *schedule_expired_lease(struct schedule *schedule, double now);

// Ends the job's lease, if it has one.
void schedule_settle(struct schedule *schedule, const struct job *job);
// Ends the lease and queues its job again. False if the job has now failed too often for that.
bool schedule_give_back(struct schedule *schedule, struct lease *lease, bool failed);

// The jobs that wait or run.
size_t schedule_size(const struct schedule *schedule);
size_t schedule_running(const struct schedule *schedule);
// How many of the running jobs are judgements.
size_t schedule_judging(const struct schedule *schedule);
// `left` is zero once all is done.
struct schedule_stage schedule_stage(const struct schedule *schedule);
