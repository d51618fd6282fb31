// Guesses whether a clause holds in the laws' free magma. It solves the premises by narrowing with
// the first rules of a completion, and compares normal forms. It can err both ways, and only
// guides.
#pragma once

#include "solver/frame/view.h"
#include "solver/symbols/greedy/diagram.h"
#include "solver/symbols/knuth_bendix.h"

enum {
    MAX_SAMPLES_KEPT = 256,
    MAX_NARROWING_RULES = 15
};

// What a solution may cost: 2 for each use of the first rule, and more for later rules.
enum scrutiny {
    SCRUTINY_LIGHT = 4,
    SCRUTINY_USUAL = 6,
    SCRUTINY_CLOSE = 9
};

// It must stay where it was started.
struct oracle {
    struct words words;
    struct knuth_bendix run;
    struct word_equation narrowing[MAX_NARROWING_RULES];
    int narrowing_count;
    struct diagram samples[MAX_SAMPLES_KEPT]; // counterexamples that narrowing missed; a ring
    int sample_count;
    word values[MAX_POINTS]; // of the last counterexample; NO_WORD for a point that has none
};

// `oracle` is zeroed, or has been used before. Successive variants err in different ways. False if
// the target follows from the laws.
bool oracle_start(struct oracle *oracle, const struct view *view, unsigned variant);
void oracle_free(struct oracle *oracle);

bool oracle_accepts(struct oracle *oracle, const struct horn *clause, enum scrutiny scrutiny);
// Gives the clause a conclusion that its premises seem to imply: falsity, or else an equation
// between two points, one of which is `point` unless that is negative.
bool oracle_suggest(struct oracle *oracle, struct horn *clause, int point);

// Takes the clause for true: its counterexamples become rewrite rules.
void oracle_believe(struct oracle *oracle, const struct horn *clause);
// Keeps the premises of `clause` as a sample. `chased` is the clause's diagram or one of its
// cases, and its counterexample was the last found.
void oracle_remember(struct oracle *oracle, const struct horn *clause,
                     const struct diagram *chased);
