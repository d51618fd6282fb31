// A system for ordered rewriting. A rule applies only where it makes the term smaller and no
// instance of it larger, so rewriting ends whatever the rules are, and holds for all instances.
// Terms live in a scratch bank, which remembers their normal forms, and so is cleared whenever the
// rules change.
#pragma once

#include "solver/prove/derivation.h"
#include "solver/prove/index.h"

struct system {
    struct bank bank;
    struct rule *rules; // numbered from 1
    uint32_t count, capacity;
    uint32_t live, stale; // rules in the index that are in use, and that are retired
    uint32_t core;        // rules in use that are `in_core`
    uint32_t unoriented;  // rules in use that are not `oriented`
    bool cut_short;       // a term was too large to normalise
    struct index index;
    int nesting;
    struct lookup lookup;
};

void system_start(struct system *system);
void system_free(struct system *system);

// Takes over the rule's memory, and returns its number.
uint32_t system_add(struct system *system, const struct rule *rule);
// Takes a rule and its twin out of use, or puts them back if no rule has been added since.
void system_set_retired(struct system *system, uint32_t number, bool retired);

// For `system_normalise` alone.
uint32_t system_reduce(struct system *system, uint32_t term);

static inline uint32_t system_normalise(struct system *system, uint32_t term) {
    uint32_t normal = system->bank.terms[term].normal;
    return normal ? normal : system_reduce(system, term);
}

// Whether the terms differ only by instances of rules without an orientation, side by side.
bool system_subsumes(struct system *system, uint32_t a, uint32_t b);

// The step from a term to the normal form that `system_normalise` gave.
uint32_t system_explain(struct system *system, struct derivation *derivation, uint32_t term);
