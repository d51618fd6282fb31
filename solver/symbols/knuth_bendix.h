// Knuth and Bendix's completion, for runs of a few dozen rules. The shortest waiting equation
// becomes a rule. If the order cannot direct it, both sides are named by a new symbol of the
// variables that they share.
#pragma once

#include "solver/symbols/rewriter.h"
#include "solver/symbols/signature.h"

enum convergence {
    CONVERGENCE_OPEN,
    CONVERGENCE_REACHED,
    CONVERGENCE_SPOILED, // the target follows
    CONVERGENCE_TOO_LARGE,
    CONVERGENCE_UNORIENTABLE
};

struct waiting_pair {
    int weight;
    struct word_equation sides;
};

struct knuth_bendix {
    // The caller sets these after `knuth_bendix_start`.
    struct signature signature;
    struct word_equation target;
    uint32_t largest; // the size of an equation at which the run ends
    int symbol_limit;
    bool by_size; // an equation without a direction may rewrite the instances that it shortens

    struct rewriter rewriter;
    int added;                               // rules, with those that have since been dropped
    struct word_equation names[MAX_SYMBOLS]; // that define the symbols which the run has added
    int name_count;
    struct waiting_pair *waiting; // a heap
    uint32_t waiting_count, waiting_capacity;
};

// Begins a run in a structure that is zeroed or has been used before.
void knuth_bendix_start(struct knuth_bendix *run, struct words *words);
void knuth_bendix_free(struct knuth_bendix *run);
void knuth_bendix_assume(struct knuth_bendix *run, struct word_equation equation);
// Goes on until `added` reaches the limit.
enum convergence knuth_bendix_run(struct knuth_bendix *run, int limit);
// Drops the waiting equations that the rules now join, and counts the rest.
int knuth_bendix_unjoined(struct knuth_bendix *run);
