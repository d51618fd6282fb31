// Unfailing completion under one strategy. The lightest waiting equation is normalised and becomes
// a rule; rules that it rewrites go back to wait; its overlaps are normalised, weighed and made to
// wait. The loop can stop and go on between any two pairs of rules.
//
// All rules rewrite, but two different rules overlap only once one of them is in the *core*, which
// takes in the lightest rules and grows with the square root of their number. Most useful overlaps
// have a light parent, so this reaches far more rules in the same time.
#pragma once

#include "solver/frame/budget.h"
#include "solver/prove/overlap.h"
#include "solver/prove/passive.h"
#include "solver/prove/proving.h"
#include "solver/prove/weight.h"

struct completion_strategy {
    struct weighting weighting;
    int core;     // the square of the core's size, for every 16 rules
    bool prime;   // skip overlaps whose common instance can be rewritten further down
    bool divides; // bring in a division once a lemma shows a translation injective or surjective
};

struct completion {
    struct derivation *derivation;
    const struct view *view;
    const struct completion_strategy *strategy;
    struct system system;
    struct passive passive;
    struct passive outside; // the rules that are not in the core, with their numbers in `inner`
    struct overlap overlap;
    uint32_t introduced;         // the last rule that has met the core, or is meeting it
    uint32_t given, partner;     // the next two rules to meet
    bool divided[SIGN_OVER + 1]; // for each division, whether it is in use
    uint32_t maps_tried_at;      // the count of rules at the last search among short maps
    const char *limit;           // the last one that cost an equation, or NULL
    bool collapsed;              // all elements are equal
    enum proving progress;
    uint32_t proof; // the step that proves the target
};

// Borrows all three. Completions may share a derivation.
struct completion *completion_new(struct derivation *derivation, const struct view *view,
                                  const struct completion_strategy *strategy);
// Makes a step's equation go first: a hypothesis, or the property of a division.
void completion_add(struct completion *completion, uint32_t step);
// Whether the rules show the law at once.
bool completion_shows(struct completion *completion, const struct law *law);
// Takes NULL.
void completion_free(struct completion *completion);
// Goes on until the budget is spent, or the progress is no longer open.
enum proving completion_run(struct completion *completion, struct budget *budget);
