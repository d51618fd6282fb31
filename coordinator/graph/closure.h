// All that follows by transitivity from some proofs and refutations, kept up to date as they come
// (incremental transitive closure on bit matrices). If a => b is refuted, so is a' => b' for each
// a' that a implies and each b' that implies b.
#pragma once

#include "common/law.h"
#include "coordinator/graph/lawset.h"

// Each relation is held by rows and by columns.
struct closure {
    int count;
    struct lawset *weaker, *stronger; // what a law implies, and what implies it; itself included
    struct lawset *missed, *missing;  // what it does not imply, and what does not imply it
};

// Begins with each law implying itself.
void closure_start(struct closure *closure, int count);
void closure_free(struct closure *closure);

void closure_add(struct closure *closure, int source, int target, enum verdict verdict);
// Adds that one magma satisfies all of `holds` and none of `fails`.
void closure_add_magma(struct closure *closure, const struct lawset *holds,
                       const struct lawset *fails);

// VERDICT_NONE if the pair is open, and also if it is both proved and refuted.
enum verdict closure_verdict(const struct closure *closure, int source, int target);
bool closure_is_open(const struct closure *closure, int source, int target);
// Those of `among` of which it is open whether `source` implies them, or they imply `target`.
struct lawset closure_open_targets(const struct closure *closure, int source,
                                   const struct lawset *among);
struct lawset closure_open_sources(const struct closure *closure, int target,
                                   const struct lawset *among);

// A class of equivalent laws is represented by its first.
struct lawset closure_class(const struct closure *closure, int law);
int closure_representative(const struct closure *closure, int law);
struct lawset closure_representatives(const struct closure *closure);
