// The clauses that every proof by descent starts with.
#pragma once

#include "solver/trees/model/clause.h"

// Their numbers.
enum {
    CONJECTURE_FIRING, // holds by definition
    CONJECTURE_LAW,
    CONJECTURE_AGREEMENT
};

// Two hits on one input have one output.
struct clause clause_of_agreement(void);

// A root on which the rule fires has the rule's output. The premises are the rule's from last to
// first, and then the root.
struct clause clause_of_firing(const struct clause *rule);

// The premises that have a level: all but a root.
static inline int clause_level_count(const struct clause *clause) {
    int count = clause->premise_count;
    return count - (count > 0 && clause->premises[count - 1].kind == ATOM_ROOT);
}
