// The cases in which an extension could break an invariant. Each of its premises in turn is an old
// product, or comes from one of the forms. A case closes when the chase ends it.
#pragma once

#include "solver/symbols/greedy/diagram.h"

enum case_fate {
    CASE_ENDS_WALK,
    CASE_IS_RETRIED, // with the sets of clauses as they then are
    CASE_IS_SKIPPED
};

struct case_walker {
    struct clause_set invariants, forms;
    int invariant; // the one to be kept
    struct chase chase;

    // These two return false to end the walk.
    bool (*split)(struct case_walker *walker);
    // The chase has just closed a case that had this many atoms.
    bool (*closed)(struct case_walker *walker, enum chase_end end, int atoms);
    // The case is open, and nothing is left to split.
    enum case_fate (*open)(struct case_walker *walker, const struct diagram *chased);
};

// The points of the invariant are the first of each diagram. False if it was ended early.
bool cases_walk(struct case_walker *walker);

// The diagram with which a proof starts.
void case_start(struct diagram *diagram, const struct horn *invariant);
// Takes the premise as old if `form` is NULL, else as the form's. False if there is no room.
bool case_assume(struct diagram *diagram, struct triple premise, const struct horn *form);
// Whether the new element is among the old.
bool case_is_stale(const struct diagram *diagram);
