// What `run` and `coordinator` are asked to work on: the rows, their conditions and the tuning, as
// the command line gives them, and what a store recalls of its latest run.
#pragma once

#include "cli/arguments.h"
#include "coordinator/campaign.h"
#include "worker/external/solver.h"

struct assignment {
    struct rows_plan rows;
    struct problem_set *set;
    char *tuning;         // NULL without --set
    bool assumes, finite; // whether some row will have assumed laws, or be for finite magmas
};

// Loads SET, if there is one, and checks that `solver`, NULL for our own, can do what is asked.
// After success the caller calls `assignment_free`.
bool assignment_read(struct assignment *assignment, const struct arguments *arguments,
                     const struct external *solver, struct error *error);
void assignment_free(struct assignment *assignment);

// Gives the options that were left out the values of the store's current setting. They borrow from
// the result, which the caller releases. A store gets passed around, so a command that it names is
// never taken for the solver.
json_t *assignment_recall(struct arguments *arguments, struct store *store, struct error *error);
