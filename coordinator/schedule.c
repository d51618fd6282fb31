#include "coordinator/schedule.h"

#include "common/memory.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// First in, first out: the jobs are `jobs[first]` to `jobs[end - 1]`.
struct queue {
    struct job *jobs;
    size_t first, end, capacity;
};

struct schedule {
    struct rungs rungs;
    struct queue searches[MAX_RUNGS], judgements;
    struct lease *leases;
    size_t lease_count, lease_capacity;
    bool held;
};

// A rung names a job on the wire, so it must come back from JSON unchanged.
static double whole_milliseconds(double seconds) {
    return round(seconds * 1000) / 1000;
}

bool rungs_parse(struct rungs *rungs, const char *list, double top, struct error *error) {
    *rungs = (struct rungs){0};
    top = whole_milliseconds(top);
    double previous = 0;
    for (const char *at = strcmp(list, "none") == 0 ? NULL : list; at;) {
        char *end;
        double seconds = whole_milliseconds(strtod(at, &end));
        if (!(seconds > previous) || (*end && *end != ',') || rungs->count == MAX_RUNGS - 1)
            return error_set(error, ERROR_INPUT,
                             "--rungs is 'none' or up to %d ascending seconds, such as 1,10; "
                             "not '%s'",
                             MAX_RUNGS - 1, list);
        if (seconds < top)
            rungs->seconds[rungs->count++] = seconds;
        previous = seconds;
        at = *end ? end + 1 : NULL;
    }
    rungs->seconds[rungs->count++] = top;
    return true;
}

static size_t queue_length(const struct queue *queue) {
    return queue->end - queue->first;
}

static void queue_push(struct queue *queue, struct job job) {
    if (queue->end == queue->capacity) {
        size_t length = queue_length(queue);
        if (length)
            memmove(queue->jobs, queue->jobs + queue->first, length * sizeof job);
        queue->first = 0;
        queue->end = length;
        queue->capacity = 2 * length + 16;
        queue->jobs = memory_resize(queue->jobs, queue->capacity, sizeof job);
    }
    queue->jobs[queue->end++] = job;
}

struct schedule *schedule_new(const struct rungs *rungs) {
    struct schedule *schedule = memory_zeroed(1, sizeof *schedule);
    schedule->rungs = *rungs;
    return schedule;
}

void schedule_free(struct schedule *schedule) {
    for (int rung = 0; rung < MAX_RUNGS; rung++)
        free(schedule->searches[rung].jobs);
    free(schedule->judgements.jobs);
    free(schedule->leases);
    free(schedule);
}

bool schedule_add_search(struct schedule *schedule, int64_t problem, double tried_seconds) {
    for (int rung = 0; !schedule->held && rung < schedule->rungs.count; rung++) {
        double seconds = schedule->rungs.seconds[rung];
        if (seconds > tried_seconds) {
            queue_push(&schedule->searches[rung], (struct job){problem, .seconds = seconds});
            return true;
        }
    }
    return false;
}

void schedule_add_judgement(struct schedule *schedule, int64_t problem) {
    if (!schedule->held)
        queue_push(&schedule->judgements, (struct job){.problem = problem});
}

void schedule_hold(struct schedule *schedule) {
    schedule->held = true;
}

// After a restart a slot may take up its old job, which then waits in a queue as well.
static bool take_unleased(struct schedule *schedule, struct queue *queue, struct job *job) {
    while (queue_length(queue)) {
        *job = queue->jobs[queue->first++];
        if (!schedule_lease_of_job(schedule, job))
            return true;
    }
    return false;
}

bool schedule_next(struct schedule *schedule, bool judges, struct job *job) {
    if (judges && take_unleased(schedule, &schedule->judgements, job))
        return true;
    for (int rung = 0; rung < schedule->rungs.count; rung++)
        if (take_unleased(schedule, &schedule->searches[rung], job))
            return true;
    return false;
}

struct lease *schedule_grant(struct schedule *schedule, const struct job *job, const char *slot) {
    if (schedule->lease_count == schedule->lease_capacity) {
        schedule->lease_capacity = 2 * schedule->lease_capacity + 16;
        schedule->leases =
            memory_resize(schedule->leases, schedule->lease_capacity, sizeof *schedule->leases);
    }
    struct lease *lease = &schedule->leases[schedule->lease_count++];
    *lease = (struct lease){.job = *job};
    snprintf(lease->slot, sizeof lease->slot, "%s", slot);
    return lease;
}

struct lease *schedule_lease_of_slot(struct schedule *schedule, const char *slot) {
    for (size_t i = 0; i < schedule->lease_count; i++)
        if (strcmp(schedule->leases[i].slot, slot) == 0)
            return &schedule->leases[i];
    return NULL;
}

struct lease *schedule_lease_of_job(struct schedule *schedule, const struct job *job) {
    for (size_t i = 0; i < schedule->lease_count; i++) {
        const struct job *held = &schedule->leases[i].job;
        if (held->problem == job->problem && held->seconds == job->seconds)
            return &schedule->leases[i];
    }
    return NULL;
}

struct lease *schedule_expired_lease(struct schedule *schedule, double now) {
    for (size_t i = 0; i < schedule->lease_count; i++)
        if (schedule->leases[i].expires_at < now)
            return &schedule->leases[i];
    return NULL;
}

void schedule_settle(struct schedule *schedule, const struct job *job) {
    struct lease *lease = schedule_lease_of_job(schedule, job);
    if (lease)
        *lease = schedule->leases[--schedule->lease_count];
}

// A search from before a restart may be on a rung that this run does not have.
static int nearest_rung(const struct schedule *schedule, double seconds) {
    int rung = 0;
    while (rung + 1 < schedule->rungs.count && schedule->rungs.seconds[rung] < seconds)
        rung++;
    return rung;
}

void schedule_add(struct schedule *schedule, struct job job) {
    struct queue *queue = &schedule->judgements;
    if (job.seconds > 0) {
        int rung = nearest_rung(schedule, job.seconds);
        job.seconds = schedule->rungs.seconds[rung];
        queue = &schedule->searches[rung];
    }
    queue_push(queue, job);
}

bool schedule_give_back(struct schedule *schedule, struct lease *lease, bool failed) {
    struct job job = lease->job;
    schedule_settle(schedule, &job);
    job.failures += failed;
    if (job.failures >= SCHEDULE_TRIES)
        return false;
    schedule_add(schedule, job);
    return true;
}

size_t schedule_size(const struct schedule *schedule) {
    size_t size = schedule->lease_count + queue_length(&schedule->judgements);
    for (int rung = 0; rung < schedule->rungs.count; rung++)
        size += queue_length(&schedule->searches[rung]);
    return size;
}

size_t schedule_running(const struct schedule *schedule) {
    return schedule->lease_count;
}

size_t schedule_judging(const struct schedule *schedule) {
    size_t count = 0;
    for (size_t i = 0; i < schedule->lease_count; i++)
        count += !job_is_search(&schedule->leases[i].job);
    return count;
}

struct schedule_stage schedule_stage(const struct schedule *schedule) {
    size_t searching[MAX_RUNGS] = {0}, judging = 0;
    for (size_t i = 0; i < schedule->lease_count; i++) {
        double seconds = schedule->leases[i].job.seconds;
        ++*(seconds > 0 ? &searching[nearest_rung(schedule, seconds)] : &judging);
    }
    for (int rung = 0; rung < schedule->rungs.count; rung++) {
        size_t left = queue_length(&schedule->searches[rung]) + searching[rung];
        if (left)
            return (struct schedule_stage){schedule->rungs.seconds[rung], left};
    }
    return (struct schedule_stage){0, queue_length(&schedule->judgements) + judging};
}
