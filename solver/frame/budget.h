// What a search may spend. Allowances count work, so that a run repeats on any machine; the clock
// is only the outer deadline.
#pragma once

#include "common/clock.h"

#include <stdbool.h>
#include <stdint.h>

enum {
    WORK_UNIT = 1000, // of the settings; about a millisecond
    WORK_BETWEEN_LOOKS = 256
};

struct budget {
    int64_t work;  // done so far
    int64_t limit; // the value of `work` at which the innermost allowance ends
    int64_t next_look;
    double deadline;
    bool timed_out;
    bool finishing; // the search has its result; a fiber then pauses only at the deadline
    void (*look)(struct budget *budget); // now and then; it sets `timed_out`
};

struct budget budget_start(double seconds);

static inline bool budget_spent(struct budget *budget) {
    if (budget->work >= budget->next_look) {
        budget->next_look = budget->work + WORK_BETWEEN_LOOKS;
        budget->look(budget);
    }
    return budget->work >= budget->limit || budget->timed_out;
}

// Opens an allowance within the current one. Give the result to `budget_close`.
static inline int64_t budget_open(struct budget *budget, int64_t allowance) {
    int64_t outer = budget->limit;
    if (allowance < outer - budget->work)
        budget->limit = budget->work + allowance;
    return outer;
}

// Opens an allowance without end, to finish what would otherwise be lost.
static inline int64_t budget_lift(struct budget *budget) {
    int64_t outer = budget->limit;
    budget->limit = INT64_MAX;
    return outer;
}

static inline void budget_close(struct budget *budget, int64_t outer) {
    budget->limit = outer;
}
