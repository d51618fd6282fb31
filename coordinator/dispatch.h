// The coordinator's side of the protocol, without sockets or a clock. Messages and expiry belong in
// a transaction of the store.
#pragma once

#include "coordinator/coordinator.h"

struct coordinator {
    struct store *store;
    struct coordinator_options options;
    json_t *campaign, *setting; // their rows
    struct schedule *schedule;
    int64_t counts[STATUS_COUNT];
    int64_t abandoned;
    bool met_judge; // some slot that can judge has asked for work
    struct error last_refusal;

    // For a campaign that grows.
    bool growing; // it may yet get jobs, even if none is left
    struct schedule_stage unqueued;
    size_t told_to_wait; // slots, in this transaction
    size_t most_slots;   // that have been seen at once
};

// The reply to a well-formed message.
json_t *dispatch_message(struct coordinator *coordinator, const json_t *message, double now);
// Takes back the jobs of slots that have gone silent.
void dispatch_expire(struct coordinator *coordinator, double now);

// A refusal, which the coordinator's user hears of too.
json_t *dispatch_refusal(struct coordinator *coordinator, const struct error *reason);
void dispatch_notice(const struct coordinator *coordinator, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
