// The rows of a campaign: how a set enters a store, is recognised there, and extends it. Rows are
// only ever appended, so positions and results stay. Call these in a transaction.
#pragma once

#include "coordinator/input/problem_set.h"
#include "coordinator/store/store.h"

struct rows_plan {
    const char *set_name;
    const struct problem_set *set; // NULL: the rows that the store has
    struct conditions conditions;  // added to those of each row of the set
    bool extend;                   // add the rows that the store lacks, where it would refuse them
    bool both_sides;               // from now on, each row for all magmas has one for finite magmas
};

struct rows_change {
    bool resumed;  // the store held a campaign
    int64_t added; // finite sides included
};

// New problems are pending under every setting.
bool rows_store(struct store *store, const struct rows_plan *plan, struct rows_change *change,
                struct error *error);

// The problem's `canonical`, which is equal for problems that differ only by renaming and exchange
// of sides.
json_t *rows_canonical(const struct law *source, const struct law *target,
                       const struct conditions *conditions);
