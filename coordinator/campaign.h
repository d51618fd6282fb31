// A campaign as its store holds it: its rows, and results under one or more settings.
// Preparing a run is one transaction, so a store never holds half a set.
#pragma once

#include "coordinator/rows.h"

enum status {
    STATUS_ACCEPTED,
    STATUS_FOUND,
    STATUS_CLAIMED,
    STATUS_REJECTED,
    STATUS_NO_CANDIDATE,
    STATUS_TIMEOUT,
    STATUS_MEMORY_LIMIT,
    STATUS_OUTPUT_LIMIT,
    STATUS_CRASHED,
    STATUS_PENDING,
    STATUS_COUNT
};

const char *status_name(enum status status);
// The `status` member of a row; STATUS_COUNT if it names none.
enum status status_of(const json_t *row);

struct campaign_plan {
    struct rows_plan rows;

    // The setting.
    const char *solver, *method, *policy;
    uint64_t memory_bytes, certificate_limit_bytes;
    const char *stage, *tuning; // may be NULL

    // The part to work on, as in `struct selection`.
    const char *partition;
    size_t sample;
    uint64_t seed;

    const char *solver_build;
    const char *solver_version; // may be NULL
    double seconds;
    bool retry; // also what crashed, passed a limit on size or was rejected
};

struct campaign_start {
    int64_t setting;
    struct rows_change rows;
    bool new_setting;
    int64_t reopened_by_build; // problems that another solver build had left undecided
};

// Stores the problems, or checks that the store has these. Then makes the plan's setting the
// current one, with whatever in the plan's part deserves another try pending again.
bool campaign_prepare(struct store *store, const struct campaign_plan *plan,
                      struct campaign_start *start, struct error *error);

// The row of `settings` with this number, or the current one for 0.
json_t *campaign_setting(struct store *store, int64_t setting, struct error *error);

// Counts and totals under a setting, as `status --json` prints them. Call it in a transaction.
json_t *campaign_summary(struct store *store, int64_t setting, struct error *error);

// An object of zero counts: `problems`, `counts` by status, and `verdicts` among the accepted.
json_t *tally_new(void);
// Counts `count` results that have the status and verdict of `row`.
void tally_add(json_t *tally, const json_t *row, int64_t count);
